external ( x ) : int = "one"
