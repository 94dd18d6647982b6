type t = Bare | One of int | Two of int * int
let needs_one = One
let takes_none = Bare 1
let needs_two = Two 1
let too_many = Two (1, 2, 3)
let as_a_pair = function Two pair -> pair
let in_a_pattern = function One -> 0
exception Not_one = Bare
