let constant = `A
let several = [ `A; `B 1; `C ("", 1) ]
let weak = ref `A
let () = weak := `B
let exact : [ `A | `B ] = !weak
let general = Fun.id `A
