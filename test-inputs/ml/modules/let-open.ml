module Vector = struct
  type t = { x : float }
  let ( + ) a b = { x = a.x +. b.x }
  let zero = { x = 0. }
end
let double v = let open Vector in v + v
let forced v = let open! Vector in v + zero
let ends_with_its_body n = (let open Vector in zero), n + 1
let parentheses v = Vector.(v + zero)
let list = Vector.[zero]
let array = Vector.[| zero |]
let record = Vector.{ x = 1. }
let unit = Vector.()
let operator = Vector.( + )
let hides_a_local zero = Vector.(zero)
let hidden_by_a_local = Vector.(fun zero -> zero)
