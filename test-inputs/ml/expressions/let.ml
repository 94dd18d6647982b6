let polymorphic = let same x = x in (same 1, same "")
let parallel x = let x = [x] and y = x in (x, y)
let (quotient, remainder) = (7 / 2, 7 mod 2)
let [only] = ['c']
let (Some wrapped as whole) = Some []
let annotated : int list = []
let (left, right) : int * _ = (1, [])
let _ = 1
let () = ()
let shadowed = 1
let shadowed = string_of_int shadowed
