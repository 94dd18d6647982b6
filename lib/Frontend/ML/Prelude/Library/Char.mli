val chr : int -> char
external code : char -> int = "%identity"
val escaped : char -> string
val lowercase : char -> char
val lowercase_ascii : char -> char
val uppercase : char -> char
val uppercase_ascii : char -> char
type t = char
val compare : t -> t -> int
val equal : t -> t -> bool
external unsafe_chr : int -> char = "%identity"
