let commas = String.concat "" ["a", "b"]
let plus = "ab" + "cd"
let array (v : float array) = v[1] +. 1.
let string = Char.code ("abc"[0])
let list (l : int list) = l[2] + 1
let chain first = print_string (first + " " + "x" + "y")
let argument (s : string) = Char.code s[0]
