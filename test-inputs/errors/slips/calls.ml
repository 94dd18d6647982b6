let clamp (low : int) (high : int) (name : string) = name ^ string_of_int (high - low)
let area (w, h) = w *. h
let resize ~width ~(title : string) () = width + String.length title
let swapped = String.make 'x' 3
let far_apart = clamp "n" 9 0
let tupled = clamp (0, 9, "n") ^ "!"
let untupled = area 2. 3.
let too_few = String.length (clamp 0 9)
let too_many = String.length "a" "b"
let unlabelled = resize ~width:3 "page" ()
let guard ?(last = ignore) work = let result = work () in last (); result
let optional = guard (fun () -> print_newline ()) (fun () -> 1)
