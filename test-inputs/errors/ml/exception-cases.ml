let guarded f = match f () with (None | exception Exit) when true -> 0 | _ -> 1
let no_value f = match f () with exception Exit -> 0
