let codes = ['a'; 1; 2; 3; 4; 5; 6]
let later = not ()
let last = succ ""
