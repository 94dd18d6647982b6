type ('a, 'b) two = Two of 'a * 'b
let any_arguments (x : _ two) = x
let in_a_scheme : 'a. 'a -> _ -> 'a = fun x y -> ignore (y + 1); x
