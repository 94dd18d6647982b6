module L = List
module Outer = struct module Inner = struct type t = T let t = T end end
module Short = (Outer.Inner)
module Holder = struct module Again = Short end
let length = L.length
let same = [Short.T; Holder.Again.t; (Outer.Inner.t : Short.t)]
