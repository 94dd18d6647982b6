let add x y = x + y
let missing = 1 + add 2
let extra = add 1 2 3
let number = 3 4
let fact n = n * fact (n - 1)
