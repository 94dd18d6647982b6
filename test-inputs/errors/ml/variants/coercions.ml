let a x = (x : [ `A | `B ] :> [ `A ])
let b x = (x : [ `A ] :> [> `B ])
let c (x : [ `A ] ref) = (x :> [ `A | `B ] ref)
let d x = (x : < a : int > :> < a : int; b : int >)
type id = private int
let e (x : int) = (x :> id)
