module Fresh () = struct type t = Token let token = Token end
module A = Fresh ()
module B = Fresh ()
let tokens = (A.token, B.token)
module Twice (X : sig end) () = struct module Inner = Fresh () end
module Inside (X : sig end) = struct
  let run () = let module Local = Fresh () in ignore Local.token
end
