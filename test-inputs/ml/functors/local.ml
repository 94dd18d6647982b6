let sort (type a) (compare : a -> a -> int) items =
  let module S = Set.Make (struct type t = a let compare = compare end) in
  S.elements (S.of_list items)
let escape (type a) (x : a) =
  let module M = struct exception Found of a end in
  try raise (M.Found x) with M.Found y -> y
let pair = let open struct let id x = x end in (id 1, id true)
open struct let hidden = 1 end
let shown = hidden
