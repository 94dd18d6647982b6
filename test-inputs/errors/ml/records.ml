type point = { x : int; y : int; z : int }
type other = { name : string }
let lacks_one = { x = 1; y = 2 }
let lacks_two = { x = 1 }
let twice = { name = ""; name = "" }
let mixed = { x = 1; name = "" }
let assigned p = p.x <- 1
let in_a_pattern { x; x = again } = again
let unknown = { nmae = "" }
let wrong_type = { name = 1 }
let unknown_assigned p = p.w <- 1
