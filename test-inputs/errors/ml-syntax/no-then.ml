let x = if true else 1
