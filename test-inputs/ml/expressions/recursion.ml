let rec even n = n = 0 || odd (n - 1) and odd n = n <> 0 && even (n - 1)
let rec same x = x and fixes_it () = same 1
let rec ones = 1 :: ones
let rec (annotated : int -> _) = fun n -> annotated n
let length l = let rec go n = function [] -> n | _ :: r -> go (n + 1) r in go 0 l
let rec stated : 'a. 'a -> 'a = fun x -> x and uses_both () = (stated 1, stated "")
