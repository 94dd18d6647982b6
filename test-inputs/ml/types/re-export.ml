module Old = struct
  type 'a t = None_yet | Got of 'a
  type point = { x : int; mutable y : int }
end
type 'a t = 'a Old.t = None_yet | Got of 'a
type point = Old.point = { x : int; mutable y : int }
let mixed = [Got 1; Old.None_yet]
let move p = p.y <- p.Old.x
