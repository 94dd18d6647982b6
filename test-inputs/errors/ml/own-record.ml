type t = Point of { x : int }
let make r = Point r
let twice = let x = 1 and x = 2 in x
