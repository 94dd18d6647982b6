let cell = ref []
let swap (a, b) = (b, a)
let add x = let id y = y in cell := id x :: !cell
(* No item is here. *)
