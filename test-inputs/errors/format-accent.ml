let whole = Printf.sprintf "%é"
let escaped = Printf.sprintf "%\233"
