(* The argument of a tag that may be present is renamed with its module. *)
module M = struct
  type t = Only
  let f = function `A Only -> 1
end
module F (X : sig
  type t = Only
  val f : [< `A of t ] -> int
end) : module type of M = X
