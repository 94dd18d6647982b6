type t = string
val bytes : bytes -> t
external channel : in_channel -> int -> t = "caml_md5_chan"
val compare : t -> t -> int
val equal : t -> t -> bool
val file : string -> t
val from_hex : string -> t
val input : in_channel -> t
val output : out_channel -> t -> unit
val string : string -> t
val subbytes : bytes -> int -> int -> t
val substring : string -> int -> int -> t
val to_hex : t -> string
