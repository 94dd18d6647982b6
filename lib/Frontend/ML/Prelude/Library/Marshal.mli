type extern_flags = No_sharing | Closures | Compat_32
val data_size : bytes -> int -> int
val from_bytes : bytes -> int -> 'a
val from_channel : in_channel -> 'a
val from_string : string -> int -> 'a
val header_size : int
val to_buffer : bytes -> int -> int -> 'a -> extern_flags list -> int
external to_bytes : 'a -> extern_flags list -> bytes
  = "caml_output_value_to_bytes"
val to_channel : out_channel -> 'a -> extern_flags list -> unit
external to_string : 'a -> extern_flags list -> string
  = "caml_output_value_to_string"
val total_size : bytes -> int -> int
