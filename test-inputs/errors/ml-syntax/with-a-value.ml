module type T = S with val x : int
