type T = int
