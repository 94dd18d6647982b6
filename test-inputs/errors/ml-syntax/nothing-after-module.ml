let x = List.1
