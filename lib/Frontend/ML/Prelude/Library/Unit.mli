type t = unit = ()
val compare : t -> t -> int
val equal : t -> t -> bool
val to_string : t -> string
