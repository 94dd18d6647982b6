let semicolon () =
  print_int 1
  print_endline "!"
let hits = ref 0
let bang = succ hits
let roll () = Random.int 6
let call = roll * 2
let no_else x = 1 + (if x then 0 else if not x then 1)
let ping n = n = 0 || pong (n - 1) and pong n = n <> 0 && ping (n - 1)
let after_operator () =
  hits := !hits + 1
  print_int !hits
