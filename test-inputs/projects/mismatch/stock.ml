type state = Empty | Full
let count name = name ^ "s"
module Shelf = struct let width = 80 end
