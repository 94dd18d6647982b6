let add ?(amount = 1) n = n + amount
let mapped = List.map add [1]
let annotated : int -> int = add
type action = { run : int -> int }
let stored = { run = add }
let kept = [add]
