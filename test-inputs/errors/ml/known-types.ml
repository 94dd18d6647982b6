module M = struct type t = { inside : int } let v = { inside = 1 } end
let unknown r = r.inside
module Hidden = struct module Deep = struct type t = Far end end
let far (_ : Hidden.Deep.t) = 0
let guess = Far
type a = { x : int; y : int }
type b = { x : bool }
let too_late r = (r.x, r.y)
let text = "%d"
let printed = Printf.sprintf text 1
let starred = Printf.sprintf "%*[a-z]"
