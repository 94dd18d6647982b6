type cell = { width : int; text : string }
type page = { title : string }
type shape = Dot | Line of float | Text of string
let field c = c.width + c.title
let pattern = function Dot -> "" | Line s -> String.trim s ^ String.escaped s | Text s -> s
let independent flag = (not 0, flag && "yes")
let nested = not (2 * true)
