let stock = Stock.(empty |> add "tea" |> add "jam" ~count:3)
let left = Stock.count stock
let () = Printf.printf "%d jars\n" (left ~item:"jam")
