type name = string
type 'a pair = 'a * 'a
type ('k, 'v) table = ('k * 'v) list
type 'a forgets = int
type _ anonymous = bool
let names (p : name pair) = p
let table (t : (name, 'v pair) table) = t
let forgotten (x : string forgets) : bool forgets = x
let anonymous (x : int anonymous) = x
module Inner = struct type nonrec name = name list let none : name = [] end
