type light = Off | Dim
type switch = On | Off
let night : light = Off
module M = struct type t = { inside : int } end
let get (r : M.t) = r.inside
let log format = Printf.printf format
let () = log "%d" 1
