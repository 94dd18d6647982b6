type state = Full | Empty
val count : string -> int
val restock : unit -> unit
module Shelf : sig val width : float end
