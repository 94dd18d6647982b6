module Names = Map.Make (String)
let add (item : Item.t) basket = Names.add item.name item.price basket
let total basket = Price.total (List.map snd (Names.bindings basket))
