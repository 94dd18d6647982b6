(* Each looks like a slip that has advice, which would not mend it. *)
let flag = ref true
let bang = succ flag
let plus = "a" + 1.5
let swap = String.make "x" 3
let call = print_newline + 1
