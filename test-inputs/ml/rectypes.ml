type 'a stream = unit -> 'a * 'a stream
let rec ones : int stream = fun () -> (1, ones)
let omega x = x x
