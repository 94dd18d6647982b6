let constant = fun x _ -> x
let patterns (a, b) [c] { contents } () = a + b + c + contents
let cases = function | [] -> None | x :: _ -> Some x
let result x : float = x
let result_of_fun = fun x : int list -> x
let compose f g x = f (g x)
let partial = compose succ int_of_string
let more_than_it_takes = fst (succ, 0) 1
