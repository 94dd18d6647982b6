let too_many = Printf.sprintf "%s" "a" "b"
let too_few = String.length (Printf.sprintf "%d of %d" 1)
let none = Printf.printf "done" 0
