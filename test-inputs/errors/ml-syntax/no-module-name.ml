module lower = List
