module Items = Map.Make (String)
type t = int Items.t
let empty = Items.empty
let count stock ~item = Option.value (Items.find_opt item stock) ~default:0
let add ?count:(n = 1) item stock = Items.add item (count stock ~item + n) stock
