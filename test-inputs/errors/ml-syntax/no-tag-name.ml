module type S = sig val x : [ `1 ] end
