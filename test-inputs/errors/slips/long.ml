(* The commands make programs of 2,000 lines. *)
