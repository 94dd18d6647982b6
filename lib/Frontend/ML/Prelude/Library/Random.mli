val bits : unit -> int
val bool : unit -> bool
val float : float -> float
val full_init : int array -> unit
val full_int : int -> int
val init : int -> unit
val int : int -> int
val int32 : Int32.t -> Int32.t
val int64 : Int64.t -> Int64.t
val nativeint : Nativeint.t -> Nativeint.t
val self_init : unit -> unit
module State :
  sig
    type t
    val bits : t -> int
    val bool : t -> bool
    val copy : t -> t
    val float : t -> float -> float
    val full_int : t -> int -> int
    val int : t -> int -> int
    val int32 : t -> Int32.t -> Int32.t
    val int64 : t -> Int64.t -> Int64.t
    val make : int array -> t
    val make_self_init : unit -> t
    val nativeint : t -> Nativeint.t -> Nativeint.t
  end
val get_state : unit -> State.t
val set_state : State.t -> unit
