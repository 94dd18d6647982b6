type !'a t
val compare_and_set : 'a t -> 'a -> 'a -> bool
val decr : int t -> unit
val exchange : 'a t -> 'a -> 'a
val fetch_and_add : int t -> int -> int
val get : 'a t -> 'a
val incr : int t -> unit
val make : 'a -> 'a t
val set : 'a t -> 'a -> unit
