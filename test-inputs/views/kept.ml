let store cell =
  let put x = cell := [x] in
  put
let empty = ref []
