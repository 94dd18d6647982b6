let f r = r.1
