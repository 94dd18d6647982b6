type 'a t = 'a array
val append : 'a array -> 'a array -> 'a array
val blit : 'a array -> int -> 'a array -> int -> int -> unit
val combine : 'a array -> 'b array -> ('a * 'b) array
val concat : 'a array list -> 'a array
val copy : 'a array -> 'a array
external create : int -> 'a -> 'a array = "caml_make_vect"
external create_float : int -> float array = "caml_make_float_vect"
val create_matrix : int -> int -> 'a -> 'a array array
val exists : ('a -> bool) -> 'a array -> bool
val exists2 : ('a -> 'b -> bool) -> 'a array -> 'b array -> bool
val fast_sort : ('a -> 'a -> int) -> 'a array -> unit
val fill : 'a array -> int -> int -> 'a -> unit
val find_map : ('a -> 'b option) -> 'a array -> 'b option
val find_opt : ('a -> bool) -> 'a array -> 'a option
val fold_left : ('a -> 'b -> 'a) -> 'a -> 'b array -> 'a
val fold_left_map : ('a -> 'b -> 'a * 'c) -> 'a -> 'b array -> 'a * 'c array
val fold_right : ('b -> 'a -> 'a) -> 'b array -> 'a -> 'a
val for_all : ('a -> bool) -> 'a array -> bool
val for_all2 : ('a -> 'b -> bool) -> 'a array -> 'b array -> bool
external get : 'a array -> int -> 'a = "%array_safe_get"
val init : int -> (int -> 'a) -> 'a array
val iter : ('a -> unit) -> 'a array -> unit
val iter2 : ('a -> 'b -> unit) -> 'a array -> 'b array -> unit
val iteri : (int -> 'a -> unit) -> 'a array -> unit
external length : 'a array -> int = "%array_length"
external make : int -> 'a -> 'a array = "caml_make_vect"
val make_float : int -> float array
val make_matrix : int -> int -> 'a -> 'a array array
val map : ('a -> 'b) -> 'a array -> 'b array
val map2 : ('a -> 'b -> 'c) -> 'a array -> 'b array -> 'c array
val mapi : (int -> 'a -> 'b) -> 'a array -> 'b array
val mem : 'a -> 'a array -> bool
val memq : 'a -> 'a array -> bool
val of_list : 'a list -> 'a array
val of_seq : 'a Seq.t -> 'a array
external set : 'a array -> int -> 'a -> unit = "%array_safe_set"
val sort : ('a -> 'a -> int) -> 'a array -> unit
val split : ('a * 'b) array -> 'a array * 'b array
val stable_sort : ('a -> 'a -> int) -> 'a array -> unit
val sub : 'a array -> int -> int -> 'a array
val to_list : 'a array -> 'a list
val to_seq : 'a array -> 'a Seq.t
val to_seqi : 'a array -> (int * 'a) Seq.t
external unsafe_get : 'a array -> int -> 'a = "%array_unsafe_get"
external unsafe_set : 'a array -> int -> 'a -> unit = "%array_unsafe_set"
module Floatarray :
  sig
    external create : int -> floatarray = "caml_floatarray_create"
    external get : floatarray -> int -> float = "%floatarray_safe_get"
    external length : floatarray -> int = "%floatarray_length"
    external set : floatarray -> int -> float -> unit
      = "%floatarray_safe_set"
    external unsafe_get : floatarray -> int -> float
      = "%floatarray_unsafe_get"
    external unsafe_set : floatarray -> int -> float -> unit
      = "%floatarray_unsafe_set"
  end
