let x = "text
