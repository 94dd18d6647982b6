type 'a box = { item : 'a; count : int }
let both ((a, _) as pair) = (a, pair)
let twice (x as y as z) = [x; y; z]
let retyped = function None as none -> none | Some _ -> Some 1
let either = function ([] | [None]) as l -> l | _ -> []
let tuple ((None, 1) as pair) = pair
let record ({ item = None; _ } as r) = r
let unmentioned ({ count = 0; _ } as r) = r
let annotated ((None : int option) as o) = o
let array ([| None |] as a) = a
let delayed (lazy None as l) = l
let then_a_tuple = function _ as a, b -> a + b
let general = function [] as l -> (1 :: l, "" :: l) | _ -> ([], [])
