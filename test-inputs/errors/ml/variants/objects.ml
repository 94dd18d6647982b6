let point = object method width = 1 method height = 2 end
let a = point#widht
let b = not point#width
let c = object method m = 1 method m = 2 end
let d : < width : int > = point
