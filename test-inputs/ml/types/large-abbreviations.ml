type 'a four = 'a * 'a * 'a * 'a
type 'a wide = ('a four * int four * bool four * char four * unit four * 'a list four) list
type 'a holder = Holds of 'a wide | Spelt of ('a * int * int * int * int * int * int * int * int * int * int * int * int * int * int * int * int * int * int * int * int * int * int * int * int)
let wrap x = Holds x
let count (x : string wide) = List.length x
let is_spelt = function Spelt _ -> true | Holds _ -> false
