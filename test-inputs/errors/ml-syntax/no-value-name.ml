external 1 : int = "one"
