module Shape = struct type t = Dot | Line of int type r = { width : int } end
let length = function Shape.(Line n) -> n | Shape.(Dot) -> 0
let list = function Shape.[Line n] -> n | _ -> 0
let array = function Shape.[| Dot |] -> true | _ -> false
let record Shape.{ width } = width
let unit Shape.() = ()
let whole = function Shape.(Line _) as line -> line | other -> other
