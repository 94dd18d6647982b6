let rec length = function `Nil -> 0 | `Cons (_, rest) -> 1 + length rest
type 'a chain = [ `Nil | `Cons of 'a * 'a chain ]
let one : int chain = `Cons (1, `Nil)
let n = length one
type 'a sum = [ `Number of int | `Plus of 'a * 'a ]
type term = [ term sum | `Minus of term ]
let term : term = `Minus (`Plus (`Number 1, `Number 2))
