type 'a box = { item : 'a }
type 'a cell = { mutable held : 'a }
let same x = x
let tuple = (same, [same], Some same)
let record = { item = same }
let copy = { record with item = same }
let field = record.item
let bound = let f = same in f
let matched = match same with f when true -> f | f -> f
let delayed = lazy same
let opened = List.(same)
let annotated = (same : _ -> _)
let abstract = fun (type a) -> same
let asserted = (assert true, same)
let raised = if true then same else raise Exit
let with_exception = let exception E in same
(* The rest are not values. *)
let applied = same same
let mutable_record = { held = same }
let array = [| same |]
let tried = try same with _ -> same
let handled = match same with f -> f | exception Exit -> same
let bound_to_a_call = let f = same same in f
