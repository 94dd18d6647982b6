type t = string
val blit :
  src:string -> src_pos:int -> dst:bytes -> dst_pos:int -> len:int -> unit
val capitalize : string -> string
val capitalize_ascii : string -> string
val cat : string -> string -> string
val compare : t -> t -> int
val concat : sep:string -> string list -> string
val contains : string -> char -> bool
val contains_from : string -> int -> char -> bool
val copy : string -> string
external create : int -> bytes = "caml_create_string"
val empty : string
val ends_with : suffix:string -> string -> bool
val equal : t -> t -> bool
val escaped : string -> string
val exists : f:(char -> bool) -> string -> bool
val fill : bytes -> pos:int -> len:int -> char -> unit
val fold_left : f:('a -> char -> 'a) -> init:'a -> string -> 'a
val fold_right : f:(char -> 'a -> 'a) -> string -> init:'a -> 'a
val for_all : f:(char -> bool) -> string -> bool
external get : string -> int -> char = "%string_safe_get"
val get_int16_be : string -> int -> int
val get_int16_le : string -> int -> int
val get_int16_ne : string -> int -> int
val get_int32_be : string -> int -> int32
val get_int32_le : string -> int -> int32
val get_int32_ne : string -> int -> int32
val get_int64_be : string -> int -> int64
val get_int64_le : string -> int -> int64
val get_int64_ne : string -> int -> int64
val get_int8 : string -> int -> int
val get_uint16_be : string -> int -> int
val get_uint16_le : string -> int -> int
val get_uint16_ne : string -> int -> int
val get_uint8 : string -> int -> int
val index : string -> char -> int
val index_from : string -> int -> char -> int
val index_from_opt : string -> int -> char -> int option
val index_opt : string -> char -> int option
val init : int -> f:(int -> char) -> string
val iter : f:(char -> unit) -> string -> unit
val iteri : f:(int -> char -> unit) -> string -> unit
external length : string -> int = "%string_length"
val lowercase : string -> string
val lowercase_ascii : string -> string
val make : int -> char -> string
val map : f:(char -> char) -> string -> string
val mapi : f:(int -> char -> char) -> string -> string
val of_bytes : bytes -> string
val of_seq : char Seq.t -> t
val rcontains_from : string -> int -> char -> bool
val rindex : string -> char -> int
val rindex_from : string -> int -> char -> int
val rindex_from_opt : string -> int -> char -> int option
val rindex_opt : string -> char -> int option
external set : bytes -> int -> char -> unit = "%string_safe_set"
val split_on_char : sep:char -> string -> string list
val starts_with : prefix:string -> string -> bool
val sub : string -> pos:int -> len:int -> string
val to_bytes : string -> bytes
val to_seq : t -> char Seq.t
val to_seqi : t -> (int * char) Seq.t
val trim : string -> string
val uncapitalize : string -> string
val uncapitalize_ascii : string -> string
external unsafe_blit :
  src:string -> src_pos:int -> dst:bytes -> dst_pos:int -> len:int -> unit
  = "caml_blit_string"
external unsafe_fill : bytes -> pos:int -> len:int -> char -> unit
  = "caml_fill_string"
external unsafe_get : string -> int -> char = "%string_unsafe_get"
external unsafe_set : bytes -> int -> char -> unit = "%string_unsafe_set"
val uppercase : string -> string
val uppercase_ascii : string -> string
