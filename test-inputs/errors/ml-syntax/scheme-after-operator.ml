let x = let* id : 'a. 'a -> 'a = f in id
