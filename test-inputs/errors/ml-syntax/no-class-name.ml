module type S = sig class : object end end
