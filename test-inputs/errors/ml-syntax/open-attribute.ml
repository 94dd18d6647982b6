let x = 1 [@note
