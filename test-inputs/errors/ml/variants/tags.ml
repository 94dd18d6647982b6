let area = function `Circle r -> r | `Square s -> s
let a = area (`Circel 1)
let b = [ `A 1; `A "" ]
let c = [ `A; `A 1 ]
let d (x : [< `A | `B > `B ]) : [< `A ] = x
let e (x : [ `A | `B ]) = match x with `A -> 1 | `B -> 2 | `C -> 3
module M : sig val f : [< `A | `B ] -> int end = struct let f `A = 1 end
