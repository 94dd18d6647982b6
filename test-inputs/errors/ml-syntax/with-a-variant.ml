module type T = S with type t
