let range ?(step = 1) ~from ~until () = (until - from) / step
let misspelt = range ~form:0 ~until:9 ()
let missing = range ~from:0 () + 1
let repeated = range ~from:0 ~from:1 ~until:9 ()
let surplus = range ~from:0 ~until:9 () ()
let unlabelled = succ ~by:1
let no_option = range ?step:2 ~from:0 ~until:9 ()
let apply (f : a:int -> b:int -> int) = f ~a:1 ~b:2
let swapped ~b ~a = a + b
let order = apply swapped
let lacking = ListLabels.map [1] @ [2]
