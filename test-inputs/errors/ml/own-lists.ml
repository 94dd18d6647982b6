type t = [] | ( :: ) of int
let list = [1]
let known : t = [1]
