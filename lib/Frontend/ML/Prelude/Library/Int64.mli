val abs : int64 -> int64
external add : int64 -> int64 -> int64 = "%int64_add"
external bits_of_float : float -> int64 = "caml_int64_bits_of_float"
external div : int64 -> int64 -> int64 = "%int64_div"
external float_of_bits : int64 -> float = "caml_int64_float_of_bits"
external logand : int64 -> int64 -> int64 = "%int64_and"
val lognot : int64 -> int64
external logor : int64 -> int64 -> int64 = "%int64_or"
external logxor : int64 -> int64 -> int64 = "%int64_xor"
val max_int : int64
val min_int : int64
val minus_one : int64
external mul : int64 -> int64 -> int64 = "%int64_mul"
external neg : int64 -> int64 = "%int64_neg"
external of_float : float -> int64 = "caml_int64_of_float"
external of_int : int -> int64 = "%int64_of_int"
external of_int32 : int32 -> int64 = "%int64_of_int32"
external of_nativeint : nativeint -> int64 = "%int64_of_nativeint"
external of_string : string -> int64 = "caml_int64_of_string"
val of_string_opt : string -> int64 option
val one : int64
val pred : int64 -> int64
external rem : int64 -> int64 -> int64 = "%int64_mod"
external shift_left : int64 -> int -> int64 = "%int64_lsl"
external shift_right : int64 -> int -> int64 = "%int64_asr"
external shift_right_logical : int64 -> int -> int64 = "%int64_lsr"
external sub : int64 -> int64 -> int64 = "%int64_sub"
val succ : int64 -> int64
external to_float : int64 -> float = "caml_int64_to_float"
external to_int : int64 -> int = "%int64_to_int"
external to_int32 : int64 -> int32 = "%int64_to_int32"
external to_nativeint : int64 -> nativeint = "%int64_to_nativeint"
val to_string : int64 -> string
val unsigned_div : int64 -> int64 -> int64
val unsigned_rem : int64 -> int64 -> int64
val unsigned_to_int : int64 -> int option
val zero : int64
type t = int64
val compare : t -> t -> int
val equal : t -> t -> bool
external format : string -> int64 -> string = "caml_int64_format"
val max : t -> t -> t
val min : t -> t -> t
val unsigned_compare : t -> t -> int
