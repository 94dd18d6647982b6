type t = int
val abs : int -> int
external add : int -> int -> int = "%addint"
val compare : int -> int -> int
external div : int -> int -> int = "%divint"
val equal : int -> int -> bool
external logand : int -> int -> int = "%andint"
val lognot : int -> int
external logor : int -> int -> int = "%orint"
external logxor : int -> int -> int = "%xorint"
val max : int -> int -> int
val max_int : int
val min : int -> int -> int
val min_int : int
val minus_one : int
external mul : int -> int -> int = "%mulint"
external neg : int -> int = "%negint"
external of_float : float -> int = "%intoffloat"
val one : int
external pred : int -> int = "%predint"
external rem : int -> int -> int = "%modint"
external shift_left : int -> int -> int = "%lslint"
external shift_right : int -> int -> int = "%asrint"
external shift_right_logical : int -> int -> int = "%lsrint"
external sub : int -> int -> int = "%subint"
external succ : int -> int = "%succint"
external to_float : int -> float = "%floatofint"
val to_string : int -> string
val zero : int
