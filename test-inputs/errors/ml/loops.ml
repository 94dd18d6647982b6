let index () = for 0 = 0 to 1 do () done
let bound () = for i = 0 to 1.5 do () done
let condition () = while 1 do () done
let asserted () = assert "yes"
