module Arity : sig type 'a t end = struct type t end
module Unequal : sig type t = int end = struct type t = bool end
module Variance : sig type +'a t end = struct type 'a t = 'a ref end
module Variant : sig type t = A end = struct type t = int end
module Record : sig type t = { a : int } end = struct type t = A end
module Open : sig type t = .. end = struct type t = A end
module Private : sig type t = A end = struct type t = private A end
module Fewer : sig type t = A | B end = struct type t = A end
module Field : sig type t = { a : int } end = struct type t = { a : bool } end
module Raised : sig exception E of int * int end = struct exception E of (int * int) end
type event = ..
module Extended : sig exception E end = struct type event += E end
