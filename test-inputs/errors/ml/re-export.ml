type t = A | B of int
type r = { f : int }
type fewer = t = A
type renamed = t = A | C of int
type retyped = t = A | B of bool
type made_mutable = r = { mutable f : int }
type not_named = int * int = A
type short = t
type through_an_abbreviation = short = A | B of int
