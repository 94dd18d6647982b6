let x = [@first] 1
