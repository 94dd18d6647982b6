module F (X : sig type 'a t end) = struct
  module type S = sig
    type own
    val plain : own -> int
    val outer : own -> 'a X.t
  end
end
module A = F (struct type 'a t = 'a list end)
module B = F (struct type 'b t = 'b list end)
module C = F (struct type 'a t = int list end)

module Same (M : A.S) : B.S = M
module LessGeneral (M : A.S) : C.S = M
module MoreGeneral (M : C.S) : A.S = M
