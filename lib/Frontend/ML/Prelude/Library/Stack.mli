type !'a t
exception Empty
val add_seq : 'a t -> 'a Seq.t -> unit
val clear : 'a t -> unit
val copy : 'a t -> 'a t
val create : unit -> 'a t
val fold : ('b -> 'a -> 'b) -> 'b -> 'a t -> 'b
val is_empty : 'a t -> bool
val iter : ('a -> unit) -> 'a t -> unit
val length : 'a t -> int
val of_seq : 'a Seq.t -> 'a t
val pop : 'a t -> 'a
val pop_opt : 'a t -> 'a option
val push : 'a -> 'a t -> unit
val to_seq : 'a t -> 'a Seq.t
val top : 'a t -> 'a
val top_opt : 'a t -> 'a option
