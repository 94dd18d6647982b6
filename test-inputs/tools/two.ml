let two = 2 + ""
