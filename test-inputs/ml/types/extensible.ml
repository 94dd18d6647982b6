type 'a message = ..
type 'a message += Data of 'a | Stop
type 'a message += Halt = Stop
let all = [Data 1; Halt]
let content = function Data x -> Some x | _ -> None
