module M : sig external f : int -> int = "f" "f_native" end = struct
  external f : int -> int = "f"
end
