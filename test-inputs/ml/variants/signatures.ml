module M : sig
  val make : int -> [> `A of int | `B ]
  val take : [< `A of int ] -> int
end = struct
  let make n = `A n
  let take = function `A n -> n | `B -> 0
end
module F (X : sig type t end) = struct
  let get default = function `Some (x : X.t) -> x | `None -> default
end
module I = F (Int)
let get = I.get
