let too_few (x : list) = x
let too_many (x : (int, int) list) = x
let takes_none (x : int bool) = x
let shared (x : 'a) (y : 'a) = (x + 1, y ^ "")
