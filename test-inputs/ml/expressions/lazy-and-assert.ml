let delayed x = lazy (x + 1)
let forced l = Lazy.force l
let general = lazy []
let checked n = assert (n > 0)
let never () = assert false
let parenthesized () = assert (false)
