type 'a seq = End | More of 'a * ('a * 'a) seq
let flexible (x : 'a) (y : _ list) : 'a = x + List.length y
let apart (x : _) (y : _) = (x, y)
let aliased (x : (int * 'b as 'p)) (y : 'p) = snd y
let first (type a b) ((x, _) : a * b) = x
let rec size : 'a. 'a seq -> int = function End -> 0 | More (_, s) -> 1 + 2 * size s
let rec zip : type a. a seq -> _ -> a list = fun s extra ->
  match s with End -> [] | More (x, r) -> (x : a) :: List.map fst (zip r extra)
let named : 'a. 'a -> 'a = fun (x : 'b) -> x
let shadowed (type a) (x : a) (type a) (y : a) = (x, y)
