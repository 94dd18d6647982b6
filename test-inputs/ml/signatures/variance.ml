module Covariant : sig type +'a t val make : unit -> 'a t end = struct
  type 'a t = 'a list
  let make () = []
end
module Invariant : sig type 'a t val make : unit -> 'a t end = Covariant
module Contravariant : sig type -'a t end = struct type 'a t = 'a -> unit end
let general = Covariant.make ()
let weak = Invariant.make ()
