let constant : 'x. 'x -> 'x = fun _ -> 0
let mixed (type p q) (a : p) (b : q) = [a; b]
let inner y = let f : 'x. 'x -> 'x = fun _ -> y in f
let weak : 'x. 'x list ref = ref []
