type t = bool = false | true
external ( && ) : bool -> bool -> bool = "%sequand"
external ( || ) : bool -> bool -> bool = "%sequor"
val compare : bool -> bool -> int
val equal : bool -> bool -> bool
val not : bool -> bool
val to_float : bool -> float
val to_int : bool -> int
val to_string : bool -> string
