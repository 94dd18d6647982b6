type t = { X : int }
