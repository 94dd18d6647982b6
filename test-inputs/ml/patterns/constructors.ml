type 'a shape = Dot | Line of 'a | Box of 'a * int | Both of ('a * int)
let size = function Dot -> 0 | Line _ | Box _ -> 1 | Both pair -> snd pair
let parts = function Box (a, n) | Both (a, n) -> Some (a, n) | _ -> None
let nested = function Some Some Line x -> [x] | _ -> []
let ignored = function Dot _ -> true | _ -> false
let qualified = function Either.Left x -> x | Either.Right (Stdlib.Ok x) -> x | _ -> exit 1
let delayed = function Some lazy x -> x | None -> 0
