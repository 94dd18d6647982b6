type t = A | b
