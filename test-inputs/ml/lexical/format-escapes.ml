let hexadecimal = Printf.sprintf "\x25d\n"
let unicode = Printf.sprintf "\u{25}s"
let continued = Printf.sprintf "%\
                                c"
let counter = Printf.sprintf "%n %l"
