let cell = ref []
let () = cell := [!cell]
let later = 1 + true
