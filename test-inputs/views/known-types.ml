type a = { x : int }
type b = { x : bool }
let get (p : a) (q : b) = ((Fun.id p).x, (Fun.id q).x)
let shift ?(by = 1) n = n + by
let all = List.map shift [ 1 ]
let call f = f ~by:2 0
module Box (X : sig type t val x : t end) = struct let x = [ X.x ] end
module Ints = Box (struct type t = int let x = 1 end)
let ints = Ints.x
module Id = struct let id x = x end
module Same : module type of Id = struct let id y = y end
type c = K and d = K and e = K and f = K and g = K
let many (_ : c * d * e * f * g) k = match Fun.id k with K -> ()
