type handle
type 'a invariant
type +'a source
type -'a sink
type !'a injective
external handle : int -> handle = "open_handle"
external invariant : unit -> 'a invariant = "make"
external source : unit -> 'a source = "make"
external sink : unit -> 'a sink = "make" "make_native"
let kept = invariant ()
let general = source ()
let also_kept = sink ()
