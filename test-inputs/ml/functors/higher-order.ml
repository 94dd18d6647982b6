module OnInts (Make : functor (O : Set.OrderedType) -> Set.S with type elt = O.t) = struct
  module S = Make (Int)
  let one = S.singleton 1
end
module Ints = OnInts (Set.Make)
let elements = Ints.S.elements Ints.one
module Compose (A : sig type t val x : t end) (B : sig type t val f : A.t -> t end) = struct
  let y = B.f A.x
end
module Half = Compose (struct type t = int let x = 1 end)
module Whole = Half (struct type t = string let f = string_of_int end)
let text = Whole.y
module Pass (X : sig module type S module M : S end) = X.M
module Passed = Pass (struct module type S = sig val n : int end module M = struct let n = 1 end end)
let n = Passed.n
