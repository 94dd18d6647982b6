module Words = Set.Make (String)
module Again = Set.Make (String)
let both = Words.union Words.empty Again.empty
let count (words : Set.Make(String).t) = Words.cardinal words
module Table = Map.Make (Int)
let lookup key table = Table.find key table ^ "!"
