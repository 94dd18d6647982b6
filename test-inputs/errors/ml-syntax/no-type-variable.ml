let f (x : int as a) = x
