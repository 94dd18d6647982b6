type closed = A
type closed += B
type 'a message = ..
type message += Stop
type 'a message += Missing = Not_found
