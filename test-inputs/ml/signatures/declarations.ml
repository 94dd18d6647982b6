module M : sig
  exception Failed of { code : int }
  type shape = Circle of { mutable radius : float }
  type event = ..
  type event += Key of char
  type level = private Low | High
  type id = private int
  val low : level
  val same : int -> int
  external magic : int -> int = "%identity"
end = struct
  exception Failed of { code : int }
  type shape = Circle of { mutable radius : float }
  type event = ..
  type event += Key of char
  type level = Low | High
  type id = int
  let low = Low
  external same : 'a -> 'a = "%identity"
  external magic : 'a -> 'a = "%identity"
end
let failure = M.Failed { code = 1 }
let is_low = match M.low with Low -> true | High -> false
