let substituted = Printf.sprintf "%(%d%s%)"
let described = Printf.sprintf "%{%d%}"
let scanned () = Scanf.sscanf "" "%_d %[a-z] %r %_r %n"
let chosen short = Printf.sprintf (if short then "%d" else "%8d")
