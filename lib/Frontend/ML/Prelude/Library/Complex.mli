type t = { re : float; im : float; }
val add : t -> t -> t
val arg : t -> float
val conj : t -> t
val div : t -> t -> t
val exp : t -> t
val i : t
val inv : t -> t
val log : t -> t
val mul : t -> t -> t
val neg : t -> t
val norm : t -> float
val norm2 : t -> float
val one : t
val polar : float -> float -> t
val pow : t -> t -> t
val sqrt : t -> t
val sub : t -> t -> t
val zero : t
