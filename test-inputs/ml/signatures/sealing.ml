module type STACK = sig
  type 'a t
  exception Empty
  val empty : 'a t
  val push : 'a -> 'a t -> 'a t
  val top : 'a t -> 'a
end
module Stack : STACK = struct
  type 'a t = 'a list
  exception Empty
  let empty = []
  let push = List.cons
  let top = function [] -> raise Empty | x :: _ -> x
  let hidden = 0
end
let one = Stack.(push 1 empty)
module Narrowed : sig val id : int -> int end = struct let id x = x end
module Weak : sig val cell : int list ref end = struct let cell = ref [] end
module Shadowed : sig val x : int end = struct let x = true let x = 1 end
