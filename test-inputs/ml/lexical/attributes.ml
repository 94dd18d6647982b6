[@@@warning "-32"]
let[@inline] same x = x [@@ocaml.doc "]"]
let sum = (1 [@one [nested; [||]]]) + 2
type t = A [@first] | B of (int [@inner]) [@@deriving show]
let cases = function[@warning "-4"] (A [@here]) -> 0 | _ -> 1
external length : string -> int = "%string_length" [@@noalloc]
