(* Patterns at one parameter of a type match one variant. *)
type 'a side = L of 'a | R of 'a
let sides = function L `A -> 1 | R `B -> 2
type 'a pair = { a : 'a; b : 'a }
let fields = function { a = `A; b = `B } -> 1 | { a = `C; _ } -> 2
type 'a tree = Leaf of { value : 'a } | Node of 'a tree * 'a list
let deep = function Leaf { value = `A } -> 1 | Node (_, [ `B ]) -> 2 | Node _ -> 3
let used = sides (R `A) + deep (Leaf { value = `A })
