let sign = function n when n < 0 -> -1 | 0 -> 0 | _ -> 1
let first p = function x :: _ when p x -> Some x | _ -> None
let only_in_the_guard flag x = match x with _ when flag -> x | _ -> x
let retry f = try f () with Failure text when text <> "" -> f ()
let sequence log = function x when log x; true -> 0 | _ -> 1
