let origin = `Point
let area = function `Point -> 0 | `Square side -> side * side
let is_point = function `Point -> true | _ -> false
let greet x = x#hello x
