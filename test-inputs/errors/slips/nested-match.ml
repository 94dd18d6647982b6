let first = function
  | Some l ->
    match l with
    | x :: _ -> x
    | [] -> 0
  | None -> 1
