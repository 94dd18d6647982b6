module Unordered = Set.Make (struct type t = int end)
module Applied = List (Int)
module Fresh () = struct type t = Token end
module Given = Fresh (Int)
module A = Fresh ()
module B = Fresh ()
let mixed : A.t = B.Token
let member = Set.Make.empty
module Peek (X : sig module type S module M : S end) = struct let x = X.M.x end
module Applicative (X : sig end) = struct module Inner = Fresh () end
