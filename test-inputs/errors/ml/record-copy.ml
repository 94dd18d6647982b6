type point = { x : int; y : int }
let unknown p = { p with depth = 1 }
let not_a_record = { (1) with x = 1 }
