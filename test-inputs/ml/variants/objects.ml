let f x = x#hello x
let sum p = p#x + p#y
let point = object (self) method x = 1 method y = self#x + 1 end
let three = sum point
type located = < x : int >
type stream = < located; next : stream >
let second (s : stream) = s#next#x
let any (o : < x : int; .. >) = o
