let rec digits n =
  if n <= 0 then []
  else digits (n / 10) :: [n mod 10]

let count n = List.length (digits n)
let ten = 10
