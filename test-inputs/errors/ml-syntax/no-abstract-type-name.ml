let f : type . int = 1
