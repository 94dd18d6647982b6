let int = 99999999999999999999
let int32 = 4294967296l
let suffix = 12z
let float_suffix = 1.5g
