module A = struct let v = 1 type t = T module Deep = struct let d = 'c' end end
module B = struct let v = "" end
let v = ()
open A
let from_a = (v, T, Deep.d)
open! B
let from_b = v
open A.Deep
let deep = d
module Keeps_it_inside = struct open A let w = v end
let still_b = v
