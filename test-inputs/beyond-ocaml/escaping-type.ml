let token = let module M = struct type t = Token end in M.Token
