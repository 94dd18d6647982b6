module type BOX = sig type t val content : t end
module Equal : BOX with type t = int = struct type t = int let content = 1 end
module Removed : BOX with type t := bool = struct let content = true end
module type PAIR = sig module Key : Set.OrderedType val key : Key.t end
module Same : PAIR with module Key := String = struct let key = "k" end
module Deep : PAIR with type Key.t = char = struct module Key = Char let key = 'k' end
module type HOLDER = sig module type S module Held : S end
module Holder : HOLDER with module type S := sig val n : int end = struct
  module Held = struct let n = 1 end
end
module Local : sig type t := float module L := List val all : t L.t end = struct
  let all = [1.]
end
let sum = Equal.content + Holder.Held.n
