module Cell = struct let cell = ref [] end
module type S = module type of Cell
