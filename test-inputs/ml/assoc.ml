(* Pottier's worked example: assocx is polymorphic in the values alone. *)
let t x l1 l2 =
  let assocx l = List.assoc x l in
  (assocx l1, assocx l2)

(* As he writes it, assocx is an application, which OCaml does not generalize. *)
let restricted x l1 l2 =
  let assocx = List.assoc x in
  (assocx l1, assocx l2)
