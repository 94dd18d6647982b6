include struct
  type t = Made of int
  exception Stop
  let make n = Made n
  let cell = ref []
  module Inner = struct let stop = Stop end
end
let used = (make 1, Inner.stop)
let () = cell := [1]
module Twice = struct
  include struct let x = 1 let y = x end
  include (struct let x = "" end)
end
