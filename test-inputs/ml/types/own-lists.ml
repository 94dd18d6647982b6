type 'a chain = [] | ( :: ) of 'a * 'a chain
type answer = true | false
type single = ()
let chain = [1; 2]
let head = function [x] | x :: _ -> x | [] -> raise Exit
let yes = true
let one = ()
