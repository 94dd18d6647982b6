let f (x : (string * float list) list * (char -> bytes option) * int list * (unit * exn) array) = x
let g (x : (string * float list) list * (char -> bytes option) * bool list * (unit * exn) array) = f x
