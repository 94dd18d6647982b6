type shape = Circle of { radius : float }
let escapes (Circle c) = c
let computed f = Circle (f ())
type mapper = { apply : 'a. 'a -> 'a }
let special = { apply = succ }
