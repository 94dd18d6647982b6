let arithmetic a b = a + b * 2 - a / b mod 3 land 1 lor 2 lxor 3 lsl 1 lsr 1 asr 1
let floats a = -. a ** 2. +. +. a *. -1.5
let signs n = (- n, + n, -1, +1, ~- n, - 1l)
let logic a b c = a < b && b <> c || not (a == c) && a != b
let old_logic a b = a & b or a
let pipes x = x |> succ |> string_of_int
let applied x = string_of_int @@ succ @@ x
let sections = (( + ), ( * ), ( mod ), ( ! ), ( := ), ( = ), ( || ))
let ( #> ) a f = f a
let tightest r = String.length r.contents #> string_of_int
let right_field a r = a #> r.contents
let ( ?? ) = List.hd
let prefix l = ?? !l + 1
let ( $ ) a b = (a, b) and ( @+ ) a b = (a, b) and ( **. ) a b = (a, b)
let leftwards = 1 $ "" $ 'c'
let rightwards = (1 @+ "" @+ 'c', 1 **. "" **. 'c')
