open Printf
let numbers = sprintf "%3d %*.*f %Lx %%"
let printers x = Format.asprintf "@[%a@ %t@]" x
let piped = "%s%B" |> sprintf
let escaped = sprintf "\037c"
let log format = eprintf format
let explicit () = log (format_of_string "%d") 1
