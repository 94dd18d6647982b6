let basket = Basket.add { name = "tea"; price = Price.of_cents 250 } Basket.Names.empty
let bill = Price.to_string (Basket.total basket)
