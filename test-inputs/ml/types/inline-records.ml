type 'a tree = Leaf | Node of { mutable size : int; item : 'a; rest : 'a tree }
let grow = function Node n -> n.size <- n.size + 1; Node n | Leaf -> Leaf
let cut = function Node n -> Node { n with rest = Leaf } | Leaf -> Leaf
let item (Node { item; _ }) = item
