exception Empty
exception Code of int
exception Place of string * int
exception Pair of (int * int)
let throw n = raise (Code n)
let values = [Empty; Place ("", 0); Not_found]
let catch f = try f () with Empty -> 0 | Code n | Place (_, n) -> n | Pair p -> fst p
let any f x = try Ok (f x) with e -> Error e
let in_a_match f = match f () with x -> [x] | exception (Empty | Code _) -> []
let local (type a) (x : a) = let exception Found of a in try raise (Found x) with Found y -> y
;; let exception Once in ignore Once
