let ( let* ) = Option.bind
let ( let+ ) x f = Option.map f x
let ( and+ ) a b = let* a in let+ b in (a, b)
let sum a b c = let+ x = a and+ y = b and+ z, _ = c in x + y + z
