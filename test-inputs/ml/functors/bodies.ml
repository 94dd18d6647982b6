module type MONAD = sig
  type 'a t
  val return : 'a -> 'a t
  val bind : 'a t -> ('a -> 'b t) -> 'b t
end
module Extend (M : MONAD) = struct
  let map f m = M.bind m (fun x -> M.return (f x))
  let join m = M.bind m Fun.id
end
module Options = Extend (struct include Option let return = some end)
module Readers = Extend (struct
  type 'a t = string -> 'a
  let return x _ = x
  let bind m f s = f (m s) s
end)
let map = Options.map
let join = Readers.join
