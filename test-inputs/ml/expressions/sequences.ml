let last f = f 1; f 2; "done"
let any_type x = x; 0
let trailing f = (f (); 1;)
let in_a_list f = [f (); f ()]
let in_a_case f = function 0 -> f (); 1 | n -> n
