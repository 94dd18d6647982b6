let broken x = x + "one"
let user = broken 1 2 3
let ground = broken () + 1
let fine = [1]
let other = if 0 then 1 else 2
