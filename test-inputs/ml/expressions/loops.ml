let up low high f = for i = low to high do f i done
let down f = for i = 9 downto 0 do ignore (f i : string) done
let times n f = for _ = 1 to n do f () done
let until stop step = while not (stop ()) do step () done
let index_is_local i = (for i = 0 to 1 do print_int i done; i ^ "")
