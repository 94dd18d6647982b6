let greet name =
  let size = name + 1 in
  (size, "Hello, " ^ name, String.length name)
