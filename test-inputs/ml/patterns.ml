type ('a, 'b) two = { first : 'a; mutable second : 'b option }
let bind r f = match r with Ok x -> f x | Error _ as e -> e
let forget = function { first = None; second = None } as r -> r | _ -> exit 1
let firsts = function [None; _] as l -> l | _ -> []
let either = function (Some x, _) | (_, Some x) -> [x] | _ -> []
let general = match (fun x -> x), [] with f, [x] -> (f x, f 0) | _, ["s"; _] -> ("", 1) | _ -> exit 0
let shadow x = match List.rev [] with [x] -> x + 1 | _ -> String.length x
let attempt f = match f () with Some n -> n | None | (exception Exit) -> 0
let forced (lazy [| 'a' .. 'z' |]) = -1L
