exception E
exception E of int
let e = E 1
