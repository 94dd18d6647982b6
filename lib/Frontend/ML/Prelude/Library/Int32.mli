val abs : int32 -> int32
external add : int32 -> int32 -> int32 = "%int32_add"
external bits_of_float : float -> int32 = "caml_int32_bits_of_float"
external div : int32 -> int32 -> int32 = "%int32_div"
external float_of_bits : int32 -> float = "caml_int32_float_of_bits"
external logand : int32 -> int32 -> int32 = "%int32_and"
val lognot : int32 -> int32
external logor : int32 -> int32 -> int32 = "%int32_or"
external logxor : int32 -> int32 -> int32 = "%int32_xor"
val max_int : int32
val min_int : int32
val minus_one : int32
external mul : int32 -> int32 -> int32 = "%int32_mul"
external neg : int32 -> int32 = "%int32_neg"
external of_float : float -> int32 = "caml_int32_of_float"
external of_int : int -> int32 = "%int32_of_int"
external of_string : string -> int32 = "caml_int32_of_string"
val of_string_opt : string -> int32 option
val one : int32
val pred : int32 -> int32
external rem : int32 -> int32 -> int32 = "%int32_mod"
external shift_left : int32 -> int -> int32 = "%int32_lsl"
external shift_right : int32 -> int -> int32 = "%int32_asr"
external shift_right_logical : int32 -> int -> int32 = "%int32_lsr"
external sub : int32 -> int32 -> int32 = "%int32_sub"
val succ : int32 -> int32
external to_float : int32 -> float = "caml_int32_to_float"
external to_int : int32 -> int = "%int32_to_int"
val to_string : int32 -> string
val unsigned_div : int32 -> int32 -> int32
val unsigned_rem : int32 -> int32 -> int32
val unsigned_to_int : int32 -> int option
val zero : int32
type t = int32
val compare : t -> t -> int
val equal : t -> t -> bool
external format : string -> int32 -> string = "caml_int32_format"
val max : t -> t -> t
val min : t -> t -> t
val unsigned_compare : t -> t -> int
