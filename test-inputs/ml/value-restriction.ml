type 'a consumer = Consumer of ('a -> unit)
type 'a cont = Cont of (('a -> unit) -> unit)
type 'a unused = Unused
type 'a held = Held of 'a unused ref
let same x = x
let empty = List.concat []
let stack = ref []
let consumer = same (Consumer ignore)
let cont = same (Cont ignore)
let held = same (Held (ref Unused))
let after = (prerr_newline (); fun x -> [x])
let chosen = if same true then same else raise @@ Exit
(* The whole type is restricted, not that of each name. *)
let (contents, _) = let r = ref [] in (!r, r)
let (Cont run) = same (Cont ignore)
let pure x = x and impure = ref None
let rec loop x = loop x and cell = ref []
let local () = let (l, _) = same ([], 0) in (1 :: l, "" :: l)
