let integer = function 0 | -1 | +1 -> true | _ -> false
let sized = function (0l, -1L, 2n) -> true | _ -> false
let real = function 0.5 | -1e3 -> true | _ -> false
let text = function "" | {|raw|} -> true | _ -> false
let letter = function 'a' .. 'z' | '_' -> true | _ -> false
let truth = function true -> () | false -> ()
let nothing () = 0
