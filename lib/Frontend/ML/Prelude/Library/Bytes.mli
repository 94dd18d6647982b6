val blit : bytes -> int -> bytes -> int -> int -> unit
val blit_string : string -> int -> bytes -> int -> int -> unit
val capitalize : bytes -> bytes
val capitalize_ascii : bytes -> bytes
val cat : bytes -> bytes -> bytes
val concat : bytes -> bytes list -> bytes
val contains : bytes -> char -> bool
val contains_from : bytes -> int -> char -> bool
val copy : bytes -> bytes
external create : int -> bytes = "caml_create_bytes"
val empty : bytes
val escaped : bytes -> bytes
val exists : (char -> bool) -> bytes -> bool
val extend : bytes -> int -> int -> bytes
val fill : bytes -> int -> int -> char -> unit
val fold_left : ('a -> char -> 'a) -> 'a -> bytes -> 'a
val fold_right : (char -> 'a -> 'a) -> bytes -> 'a -> 'a
val for_all : (char -> bool) -> bytes -> bool
external get : bytes -> int -> char = "%bytes_safe_get"
val index : bytes -> char -> int
val index_from : bytes -> int -> char -> int
val index_from_opt : bytes -> int -> char -> int option
val index_opt : bytes -> char -> int option
val init : int -> (int -> char) -> bytes
val iter : (char -> unit) -> bytes -> unit
val iteri : (int -> char -> unit) -> bytes -> unit
external length : bytes -> int = "%bytes_length"
val lowercase : bytes -> bytes
val lowercase_ascii : bytes -> bytes
val make : int -> char -> bytes
val map : (char -> char) -> bytes -> bytes
val mapi : (int -> char -> char) -> bytes -> bytes
val of_string : string -> bytes
val rcontains_from : bytes -> int -> char -> bool
val rindex : bytes -> char -> int
val rindex_from : bytes -> int -> char -> int
val rindex_from_opt : bytes -> int -> char -> int option
val rindex_opt : bytes -> char -> int option
external set : bytes -> int -> char -> unit = "%bytes_safe_set"
val sub : bytes -> int -> int -> bytes
val sub_string : bytes -> int -> int -> string
val to_string : bytes -> string
val trim : bytes -> bytes
val uncapitalize : bytes -> bytes
val uncapitalize_ascii : bytes -> bytes
val uppercase : bytes -> bytes
val uppercase_ascii : bytes -> bytes
type t = bytes
val compare : t -> t -> int
val ends_with : suffix:bytes -> bytes -> bool
val equal : t -> t -> bool
val get_int16_be : bytes -> int -> int
val get_int16_le : bytes -> int -> int
val get_int16_ne : bytes -> int -> int
val get_int32_be : bytes -> int -> int32
val get_int32_le : bytes -> int -> int32
val get_int32_ne : bytes -> int -> int32
val get_int64_be : bytes -> int -> int64
val get_int64_le : bytes -> int -> int64
val get_int64_ne : bytes -> int -> int64
val get_int8 : bytes -> int -> int
val get_uint16_be : bytes -> int -> int
val get_uint16_le : bytes -> int -> int
val get_uint16_ne : bytes -> int -> int
val get_uint8 : bytes -> int -> int
val of_seq : char Seq.t -> t
val set_int16_be : bytes -> int -> int -> unit
val set_int16_le : bytes -> int -> int -> unit
val set_int16_ne : bytes -> int -> int -> unit
val set_int32_be : bytes -> int -> int32 -> unit
val set_int32_le : bytes -> int -> int32 -> unit
val set_int32_ne : bytes -> int -> int32 -> unit
val set_int64_be : bytes -> int -> int64 -> unit
val set_int64_le : bytes -> int -> int64 -> unit
val set_int64_ne : bytes -> int -> int64 -> unit
val set_int8 : bytes -> int -> int -> unit
val set_uint16_be : bytes -> int -> int -> unit
val set_uint16_le : bytes -> int -> int -> unit
val set_uint16_ne : bytes -> int -> int -> unit
val set_uint8 : bytes -> int -> int -> unit
val split_on_char : char -> bytes -> bytes list
val starts_with : prefix:bytes -> bytes -> bool
val to_seq : t -> char Seq.t
val to_seqi : t -> (int * char) Seq.t
external unsafe_blit : bytes -> int -> bytes -> int -> int -> unit
  = "caml_blit_bytes"
external unsafe_blit_string : string -> int -> bytes -> int -> int -> unit
  = "caml_blit_string"
external unsafe_fill : bytes -> int -> int -> char -> unit
  = "caml_fill_bytes"
external unsafe_get : bytes -> int -> char = "%bytes_unsafe_get"
val unsafe_of_string : string -> bytes
external unsafe_set : bytes -> int -> char -> unit = "%bytes_unsafe_set"
val unsafe_to_string : bytes -> string
