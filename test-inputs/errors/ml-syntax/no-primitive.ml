external f : int -> int = f
