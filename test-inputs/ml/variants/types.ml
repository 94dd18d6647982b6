type small = [ `A | `B of int ]
type large = [ small | `C ]
let at_least (x : [> small ]) = x
let at_most (x : [< small ]) = x
let between (x : [< large > `A ]) = x
let named (x : [> `A ] as 'v) : 'v = x
let split : large -> small = function #small as x -> x | `C -> `A
