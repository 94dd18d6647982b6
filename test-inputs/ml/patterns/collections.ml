let bare = function a, b, _ -> a + b
let second = function _ :: x :: _ | [x] -> x | [] -> raise Exit
let prefix_cons = function ( :: ) (x, _) -> x | [] -> 0
let trailing = function [a; b;] -> a ^ b | _ -> ""
let array = function [||] -> None | [| x |] | [| _; x; |] -> Some x | _ -> None
let operator ( + ) = 1 + ""
let annotated ((a : int), (b : _ list)) = a :: b
