type 'a cell = { label : string; mutable value : 'a }
type flat = { x : int; y : int }
type deep = { x : int; y : int; z : int }
let bump c = c.value <- c.value + 1
let retype c = { c with value = () }
let rename c = { c with label = "new" }
let origin = { x = 0; y = 0 }
let height { z; _ } = z
let fresh = { label = ""; value = [] }
