type t = int
let of_cents cents = cents
let total ?(discount = 0) prices = List.fold_left ( + ) (-discount) prices
let to_string price = Printf.sprintf "%d.%02d" (price / 100) (price mod 100)
