let both x l1 l2 =
  let assocx l = List.assoc x l in
  (assocx l1, assocx l2)
