exception Code of int
exception Status = Code
exception Stop = Stdlib.Exit
module Inner = struct exception Bad of string end
exception Worse = Inner.Bad
let status = function Status n -> Some n | Stop -> None | e -> raise e
let worse text = Worse text
