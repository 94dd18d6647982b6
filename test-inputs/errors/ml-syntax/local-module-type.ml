let x = let module type S = sig end in 1
