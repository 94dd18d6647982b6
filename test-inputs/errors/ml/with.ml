module type S = sig type t = int module M : sig val x : int end end
module type Absent = S with type u = int
module type Conflicting = S with type t = bool
module type Lacking = S with module M = Unit
module type Unknown = Nowhere
module Colour = struct type t = Red end
module type Closed = module type of Colour with type t = private Colour.t
