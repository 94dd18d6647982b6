type t
val bom : t
val compare : t -> t -> int
val equal : t -> t -> bool
val hash : t -> int
val is_char : t -> bool
val is_valid : int -> bool
val max : t
val min : t
val of_char : char -> t
val of_int : int -> t
val pred : t -> t
val rep : t
val succ : t -> t
val to_char : t -> char
val to_int : t -> int
val unsafe_of_int : int -> t
val unsafe_to_char : t -> char
