let rec f : 'a. 'a -> 'a = fun (x : 'c) -> x
and g : 'b. 'b -> 'b = fun (y : 'c) -> y
