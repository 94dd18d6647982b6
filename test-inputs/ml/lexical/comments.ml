(**) (***) (** documentation *)
let a = (* between *) 1
(* {| *) |} and {x| *) |x} are strings, '"' and '\"' are characters, and it's no matter *)
(* "\" *)" (* (* deep *) *) *)
let times = ( * )
# 20 "elsewhere.ml"
let after_a_line_directive = a
