type mapper = { mutable apply : 'a. 'a list -> 'a list }
let reverse = { apply = List.rev }
let both m = (m.apply [1], m.apply [true])
let by_pattern { apply } = (apply [1], apply [true])
let reset m = m.apply <- (fun _ -> [])
