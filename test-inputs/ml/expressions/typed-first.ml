type first = Only
type second = Only | Other
let taken_apart (x : first) = let Only = x in 1
let tables sizes = List.map (if true then Hashtbl.create else Hashtbl.create) sizes
type callback
external ( @@ ) : callback -> int -> int = "%apply"
let not_an_application f = f @@ 1
