module type T = S with module M : N
