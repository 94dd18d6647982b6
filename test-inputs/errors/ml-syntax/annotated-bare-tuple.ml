let a, b : int * int = 1, 2
