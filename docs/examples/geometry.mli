module Point : sig
  type t = { x : float; y : float }
  val distance : t -> t -> float
end
