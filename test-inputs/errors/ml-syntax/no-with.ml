let x = match 1 | _ -> 2
