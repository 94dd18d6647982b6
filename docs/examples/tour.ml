module Names = Set.Make (String)
type door = Open | Shut
type shop = Open | Closed
let front : door = Open
let greet ?(greeting = "Hello") name = Printf.sprintf "%s, %s" greeting name
let greet_all names = List.map greet (Names.elements names)
