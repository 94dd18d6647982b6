type t = A
type t = B
let both = (A, B)
