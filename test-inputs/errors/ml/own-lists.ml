type t = [] | ( :: ) of int
let list = [1]
