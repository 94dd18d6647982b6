let n = Option.value (Some 1) ~defualt:0
