type 'a t = 'a list = [] | (::) of 'a * 'a list
val append : 'a list -> 'a list -> 'a list
val assoc : 'a -> ('a * 'b) list -> 'b
val assoc_opt : 'a -> ('a * 'b) list -> 'b option
val assq : 'a -> ('a * 'b) list -> 'b
val assq_opt : 'a -> ('a * 'b) list -> 'b option
val combine : 'a list -> 'b list -> ('a * 'b) list
val compare : ('a -> 'a -> int) -> 'a list -> 'a list -> int
val compare_length_with : 'a list -> int -> int
val compare_lengths : 'a list -> 'b list -> int
val concat : 'a list list -> 'a list
val concat_map : ('a -> 'b list) -> 'a list -> 'b list
val cons : 'a -> 'a list -> 'a list
val equal : ('a -> 'a -> bool) -> 'a list -> 'a list -> bool
val exists : ('a -> bool) -> 'a list -> bool
val exists2 : ('a -> 'b -> bool) -> 'a list -> 'b list -> bool
val fast_sort : ('a -> 'a -> int) -> 'a list -> 'a list
val filter : ('a -> bool) -> 'a list -> 'a list
val filter_map : ('a -> 'b option) -> 'a list -> 'b list
val filteri : (int -> 'a -> bool) -> 'a list -> 'a list
val find : ('a -> bool) -> 'a list -> 'a
val find_all : ('a -> bool) -> 'a list -> 'a list
val find_map : ('a -> 'b option) -> 'a list -> 'b option
val find_opt : ('a -> bool) -> 'a list -> 'a option
val flatten : 'a list list -> 'a list
val fold_left : ('a -> 'b -> 'a) -> 'a -> 'b list -> 'a
val fold_left2 : ('a -> 'b -> 'c -> 'a) -> 'a -> 'b list -> 'c list -> 'a
val fold_left_map : ('a -> 'b -> 'a * 'c) -> 'a -> 'b list -> 'a * 'c list
val fold_right : ('a -> 'b -> 'b) -> 'a list -> 'b -> 'b
val fold_right2 : ('a -> 'b -> 'c -> 'c) -> 'a list -> 'b list -> 'c -> 'c
val for_all : ('a -> bool) -> 'a list -> bool
val for_all2 : ('a -> 'b -> bool) -> 'a list -> 'b list -> bool
val hd : 'a list -> 'a
val init : int -> (int -> 'a) -> 'a list
val iter : ('a -> unit) -> 'a list -> unit
val iter2 : ('a -> 'b -> unit) -> 'a list -> 'b list -> unit
val iteri : (int -> 'a -> unit) -> 'a list -> unit
val length : 'a list -> int
val map : ('a -> 'b) -> 'a list -> 'b list
val map2 : ('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list
val mapi : (int -> 'a -> 'b) -> 'a list -> 'b list
val mem : 'a -> 'a list -> bool
val mem_assoc : 'a -> ('a * 'b) list -> bool
val mem_assq : 'a -> ('a * 'b) list -> bool
val memq : 'a -> 'a list -> bool
val merge : ('a -> 'a -> int) -> 'a list -> 'a list -> 'a list
val nth : 'a list -> int -> 'a
val nth_opt : 'a list -> int -> 'a option
val of_seq : 'a Seq.t -> 'a list
val partition : ('a -> bool) -> 'a list -> 'a list * 'a list
val partition_map : ('a -> ('b, 'c) Either.t) -> 'a list -> 'b list * 'c list
val remove_assoc : 'a -> ('a * 'b) list -> ('a * 'b) list
val remove_assq : 'a -> ('a * 'b) list -> ('a * 'b) list
val rev : 'a list -> 'a list
val rev_append : 'a list -> 'a list -> 'a list
val rev_map : ('a -> 'b) -> 'a list -> 'b list
val rev_map2 : ('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list
val sort : ('a -> 'a -> int) -> 'a list -> 'a list
val sort_uniq : ('a -> 'a -> int) -> 'a list -> 'a list
val split : ('a * 'b) list -> 'a list * 'b list
val stable_sort : ('a -> 'a -> int) -> 'a list -> 'a list
val tl : 'a list -> 'a list
val to_seq : 'a list -> 'a Seq.t
