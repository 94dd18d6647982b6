type t
val empty : t
val add : ?count:int -> string -> t -> t
val count : t -> item:string -> int
