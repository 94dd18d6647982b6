let ( .%[] ) = Hashtbl.find
let ( .%[]<- ) = Hashtbl.replace
let bump table key = table.%[key] <- table.%[key] + 1
let ( .@(;..) ) f indices = f (Array.to_list indices)
let count = List.length.@(1; 2; 3)
let corner matrix = matrix.{0, 0}
