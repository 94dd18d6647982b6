let unknown = Printf.printf "%y"
let cut_off = Printf.printf "100%"
let argument = Printf.printf "%d" "one"
