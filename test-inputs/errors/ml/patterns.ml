let twice (x, x) = x
let one_side = function Some x | None -> 0
let other_side = function None | Some x -> 0
let different_types = function (x, "") | (0, x) -> 0
let range = function 1 .. 9 -> 0
let misplaced = function exception Exit -> 0
let nested f = match f () with Some (exception Exit) -> 0 | _ -> 1
let ( ## ) a = a
