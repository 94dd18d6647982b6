let unit_of = function
  | 'm' -> 60
  | 'h' -> "hour"
  | 'd' -> "day"
  | _ -> "other"
let middle = ["a"; "b"; 'c'; "d"]
let pair = [true; 0; 1]
let uses n = (String.length n, n - 1, n * 2, succ n)
