type ('a, 'b) pair = { left : 'a; right : 'b; }
module M = struct type t = { count : int; mutable name : string } end
let punned left right = { right; left; }
let annotated left = { left : int; right : string = "" }
let qualified count = { M.count; name = "" }
let rename r = r.M.name <- "new"
let nested p = p.left.right
let from_a_call f = { (f ()) with left = 0 }
let from_a_field p = { p.left with right = () }
