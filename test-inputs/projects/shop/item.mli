type t = { name : string; price : Price.t }
