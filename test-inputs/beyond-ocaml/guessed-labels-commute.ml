let both f = f ~x:0 ~y:0; f ~y:0 ~x:0
