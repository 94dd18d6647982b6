let length = 1
let value = lenght
let constructor = Nome
let field r = r.content
let annotation (x : itn) = x
let in_a_module = Lsit.length
open Elsewhere
module M = struct let inside = 1 end
let member = M.insde
let nested = M.Deeper.x
module Alias = Nowhere
include Nowhere
exception Renamed = Missing
