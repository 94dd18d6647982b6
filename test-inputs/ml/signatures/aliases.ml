module Short : sig module L = List end = struct module L = List end
let length = Short.L.length
module Own : sig module A : sig type t val x : t end module B = A end = struct
  module A = struct type t = int let x = 1 end
  module B = A
end
let same = Own.A.x = Own.B.x
