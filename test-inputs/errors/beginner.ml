let area r = 3.14 * r
let sign n = if n < 0 then -1
