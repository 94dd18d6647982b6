let nothing = begin end
let grouped a b = begin a + b end * 2
let branch c r = if c then begin incr r; incr r end else begin end
let inner a b = match a with None -> begin match b with [] -> 0 | _ -> 1 end | Some n -> n
let still_a_value = begin fun x -> x end
