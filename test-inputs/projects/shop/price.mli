type t
val of_cents : int -> t
val total : ?discount:int -> t list -> t
val to_string : t -> string
