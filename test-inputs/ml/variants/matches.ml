let closed = function `A -> 1 | `B x -> x
let with_default = function `A -> 1 | _ -> 2
let nested = function `A (`B x) -> x | `A _ -> 1 | `D -> 2
let columns = function true, `A -> 1 | true, `B -> 2 | false, _ -> 3
let in_lists = function [ `A ] -> 1 | `B :: _ -> 2 | [] -> 3
let alias = function (`A | `B) as x -> x | `C -> `D
let both x = (match x with `A -> 1 | `C -> 1) + match x with `B -> 1 | `C -> 2
let conjunction x =
  (match x with `A n -> n | `B -> 0) + match x with `A s -> String.length s | `B -> 0
let only_b = conjunction `B
let caught f = match f () with `A -> 1 | exception _ -> 2
