let integers = Printf.sprintf "%i %u %x %X %o %-+5d % 05d %#x"
let sized = Printf.sprintf "%ld %nd %Ld"
let floats = Printf.sprintf "%f %F %e %E %g %G %h %H %.2f"
let text = Printf.sprintf "%s %S %c %C %b %B %-*s"
let no_arguments = Printf.sprintf "%! %% %@ %,"
let to_a_channel x = Printf.fprintf stdout "%a%t" x
let annotated : (_, unit, string) format = "%d"
let quoted = Printf.sprintf {|%s|}
