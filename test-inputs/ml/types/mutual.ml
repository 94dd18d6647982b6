type 'a rose = Rose of 'a * 'a forest and 'a forest = 'a rose list
type node = { label : label; next : node option } and label = string
let children (Rose (_, forest)) = forest
let follow n = (n.label, n.next)
