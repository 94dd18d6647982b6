type free = 'a list
type wildcard = _ list
type ('a, 'a) parameters = 'a
type constructors = A | A
type fields = { f : int; f : int }
type group = int and group = bool
type +'a covariant = 'a -> int
type -'a contravariant = 'a list
exception Polymorphic of 'a
