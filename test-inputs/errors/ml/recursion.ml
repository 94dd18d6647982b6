let rec (a, b) = (1, 2)
let rec monomorphic x = ignore (monomorphic 1); monomorphic ""
