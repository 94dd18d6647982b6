let weak (x : '_a) = x
