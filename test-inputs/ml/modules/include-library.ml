module Stack_too = struct
  include Stack
  let second s = ignore (pop s); top s
end
let pushed () = let s = Stack_too.create () in Stack.push 1 s; Stack_too.second s
