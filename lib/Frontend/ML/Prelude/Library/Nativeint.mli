val abs : nativeint -> nativeint
external add : nativeint -> nativeint -> nativeint = "%nativeint_add"
external div : nativeint -> nativeint -> nativeint = "%nativeint_div"
external logand : nativeint -> nativeint -> nativeint = "%nativeint_and"
val lognot : nativeint -> nativeint
external logor : nativeint -> nativeint -> nativeint = "%nativeint_or"
external logxor : nativeint -> nativeint -> nativeint = "%nativeint_xor"
val max_int : nativeint
val min_int : nativeint
val minus_one : nativeint
external mul : nativeint -> nativeint -> nativeint = "%nativeint_mul"
external neg : nativeint -> nativeint = "%nativeint_neg"
external of_float : float -> nativeint = "caml_nativeint_of_float"
external of_int : int -> nativeint = "%nativeint_of_int"
external of_int32 : int32 -> nativeint = "%nativeint_of_int32"
external of_string : string -> nativeint = "caml_nativeint_of_string"
val of_string_opt : string -> nativeint option
val one : nativeint
val pred : nativeint -> nativeint
external rem : nativeint -> nativeint -> nativeint = "%nativeint_mod"
external shift_left : nativeint -> int -> nativeint = "%nativeint_lsl"
external shift_right : nativeint -> int -> nativeint = "%nativeint_asr"
external shift_right_logical : nativeint -> int -> nativeint
  = "%nativeint_lsr"
val size : int
external sub : nativeint -> nativeint -> nativeint = "%nativeint_sub"
val succ : nativeint -> nativeint
external to_float : nativeint -> float = "caml_nativeint_to_float"
external to_int : nativeint -> int = "%nativeint_to_int"
external to_int32 : nativeint -> int32 = "%nativeint_to_int32"
val to_string : nativeint -> string
val unsigned_div : nativeint -> nativeint -> nativeint
val unsigned_rem : nativeint -> nativeint -> nativeint
val unsigned_to_int : nativeint -> int option
val zero : nativeint
type t = nativeint
val compare : t -> t -> int
val equal : t -> t -> bool
external format : string -> nativeint -> string = "caml_nativeint_format"
val max : t -> t -> t
val min : t -> t -> t
val unsigned_compare : t -> t -> int
