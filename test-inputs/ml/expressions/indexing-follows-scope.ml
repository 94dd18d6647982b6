module Array = struct let get l key = List.assoc key l let set l key x = (key, x) :: l end
module String = struct let get _ f = f +. 1. let set _ _ x = [x] end
let get l = l.("key")
let set l = l.('k') <- 1
let get_string s = s.[0.5]
let set_string s = s.[()] <- true
