include (struct
  type t = int
  type shape = Dot | Line of t
  module Inner = struct type u = t list let none = [] end
  let zero = 0
end : sig
  type t
  type shape = Dot | Line of t
  module Inner : sig type u val none : u end
  val zero : t
end)
let line = Line zero
let none = Inner.none
