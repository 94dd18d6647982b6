module _ : sig val size : int end = struct let length = 1 end
module _ : sig
  val size : int
end = struct
  let size = "large"
end
module _ : sig val id : 'a -> 'a end = struct let id x = x + 0 end
module _ : sig val cell : 'a list ref end = struct let cell = ref [] end
module _ : sig val f : a:int -> b:int -> int end = struct let f ~b ~a = a + b end
module _ : sig external id : int -> int = "%identity" end = struct let id x = x end
module Elsewhere = struct let flag = 0 end
module _ : sig val flag : bool end = Elsewhere
module _ = struct external constant : int = "constant" end
