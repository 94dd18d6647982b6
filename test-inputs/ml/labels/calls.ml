let range ?(step = 1) ~from ~until () = (until - from) / step
let commuted = range ~until:9 ~from:0 ()
let partial = range ~until:9
let passed step = range ?step ~from:0 ~until:9 ()
let minus ~left ~right = left - right
let total = minus 3 2
let twice ~x ~x:y = (x + 1, not y)
let in_order = twice ~x:1 ~x:true
let guessed f = f ~first:1 ~second:true
let piped = [1] |> ListLabels.map ~f:string_of_int
let rec sum ?(start = 0) = function [] -> start | x :: rest -> sum ~start:(start + x) rest
