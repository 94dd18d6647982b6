let x = '\n
