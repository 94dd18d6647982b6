let choose c a b = if c then a else b
let perhaps c f = if c then f ()
let dangling a b f = if a then if b then f 1 else f 2
let ends_at_a_semicolon c f = if c then f (); 0
let operand c = 1 + if c then 2 else 3
