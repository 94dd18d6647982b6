let forms ~(a : int) ?(b : char option) ?c:(renamed : float = 1.) ?d:((x, y) = (1, 2)) () = a + x + y
let later ?(first = 1) ?(second = first + 1) () = second
type printer = ?width:int -> text:string -> unit -> unit
let print (p : printer) = p () ~text:""
