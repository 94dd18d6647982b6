module Bag = struct
  type 'a t = { items : 'a list }
  let empty = { items = [] }
  let ( ++ ) x { items } = { items = x :: items }
  module Deep = struct let nothing = empty end
end
module B = Bag
module Wider = struct include Bag let one x = x ++ Deep.nothing end
module _ = struct let hidden = 0 end
let two = B.(1 ++ (2 ++ empty))
let items b = b.Wider.items
let fst = 0
let still = Stdlib.fst
module List = struct let map f = List.map (fun x -> f (f x)) let again = List.map end
type 'a option = Nothing
let both = (Some 1, Nothing)
