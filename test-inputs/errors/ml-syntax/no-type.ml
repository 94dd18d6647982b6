let x : = 1
