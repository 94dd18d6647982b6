type ('a, 'b) entry = { key : 'a; data : 'b }
let punned { key; data } = (data, key)
let renamed { key = k; _ } = k
let trailing { data = (a, _); _; } = a
let partial { key; } = key
let annotated { key : int; data : string = text } = (key, text)
module M = struct type t = { inner : int; other : bool } end
let qualified { M.inner; other } = if other then inner else 0
