type !'a t
val blit : 'a t -> int -> 'a t -> int -> int -> unit
val check : 'a t -> int -> bool
val create : int -> 'a t
val fill : 'a t -> int -> int -> 'a option -> unit
val get : 'a t -> int -> 'a option
val get_copy : 'a t -> int -> 'a option
val length : 'a t -> int
val set : 'a t -> int -> 'a option -> unit
module type S =
  sig
    type data
    type t
    val add : t -> data -> unit
    val clear : t -> unit
    val count : t -> int
    val create : int -> t
    val find : t -> data -> data
    val find_all : t -> data -> data list
    val find_opt : t -> data -> data option
    val fold : (data -> 'a -> 'a) -> t -> 'a -> 'a
    val iter : (data -> unit) -> t -> unit
    val mem : t -> data -> bool
    val merge : t -> data -> data
    val remove : t -> data -> unit
    val stats : t -> int * int * int * int * int * int
  end
module Make :
  functor (H : Hashtbl.HashedType) ->
    sig
      type data = H.t
      type t
      val add : t -> data -> unit
      val clear : t -> unit
      val count : t -> int
      val create : int -> t
      val find : t -> data -> data
      val find_all : t -> data -> data list
      val find_opt : t -> data -> data option
      val fold : (data -> 'a -> 'a) -> t -> 'a -> 'a
      val iter : (data -> unit) -> t -> unit
      val mem : t -> data -> bool
      val merge : t -> data -> data
      val remove : t -> data -> unit
      val stats : t -> int * int * int * int * int * int
    end
