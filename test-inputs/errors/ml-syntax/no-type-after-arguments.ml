let x : (int, int) = 1
