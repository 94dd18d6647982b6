module Colour = struct type t = Red | Green let first = Red end
module Another : module type of Colour = struct type t = Red | Green let first = Green end
module Same : module type of struct include Colour end = Colour
let equal = Same.first = Colour.first
module More : sig include module type of Unit val zero : int end = struct
  include Unit
  let zero = 0
end
(* The types of an alias are kept, and the library's modules are aliases. *)
module Shade = Colour
module Kept : module type of Shade = Colour
let kept = Kept.first = Colour.first
module Table : sig module type S = module type of Stack end = struct
  module type S = module type of struct include Stack end
end
let depth (s : int Stack.t) = let module M : module type of Stack = Stack in M.length s
module Closed = struct type t = private Shut end
module Still : module type of Closed with type t = private Closed.t = Closed
module Make : module type of Set.Make = Set.Make
module Ints = Set.Make (Int)
let same_set = Ints.cardinal (let module S = Make (Int) in S.empty)
