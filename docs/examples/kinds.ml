let pairs = [(1, "one")] @ List.map succ []
let self x = x x
let next : 'a. 'a -> 'a = fun x -> x + 1
let leak r = let keep (type a) (y : a) = r := y in keep
let size = List.lenght []
let none = Some
