let x = Some 1 2
