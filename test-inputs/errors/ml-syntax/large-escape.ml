let x = "\300"
