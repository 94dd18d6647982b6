print_string "first";;
let a = 1;;
;;
a + 1;;
let b = 2 in a + b;;
let open List in length [];;
module M = struct ignore a;; let c = a;; ignore c end
