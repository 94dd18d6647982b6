type metres = { length : float }
type feet = { length : int }
type words = { length : int; text : string }
type bits = { mutable length : int64 }
type nothing = { length : unit }
type last = { length : char }
let by_annotation (m : metres) = m.length
let by_default r = r.length
let by_other_fields = { length = 1; text = "a" }
let by_base (w : words) = { w with length = 2 }
let by_pattern ({ length } : feet) = length
let assigned (b : bits) = b.length <- 0L
let by_pipe (all : metres list) = all |> List.map (fun (m : metres) -> m.length)
let out_of_scope (buffer : Lexing.lexbuf) = buffer.lex_curr_p.pos_lnum
type first = Same | Only
type second = Same
let by_earlier_case = function Only -> 0 | Same -> 1
let by_earlier_element = [Only; Same]
