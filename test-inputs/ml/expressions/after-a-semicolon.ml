let statements f = f (); assert true; for _ = 1 to 2 do f () done; while false do () done; if true then f ()
let operands f = f (); lazy 1; -1; +1
let binding f = f (); let x = 1 in x
let cases f x = f (); try x with _ -> f (); match x with _ -> x
let functions f = f (); fun () -> f (); function x -> x
