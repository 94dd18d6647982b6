module type EMPTY = sig end
module NoFunctor : EMPTY -> EMPTY = struct end
module NoStructure : EMPTY = functor (X : EMPTY) -> X
module Generative : EMPTY -> EMPTY = functor () -> struct end
module Demanding : EMPTY -> EMPTY = functor (X : sig val x : int end) -> X
module Result : EMPTY -> EMPTY = functor (X : EMPTY) (Y : EMPTY) -> X
module Opaque (X : sig module type S end) : X.S = struct end
module Copy : sig module L = List end = struct module L = struct include List end end
module Other : sig module L = List end = struct module L = Array end
module Larger : sig module type S = EMPTY end = struct module type S = sig val x : int end end
