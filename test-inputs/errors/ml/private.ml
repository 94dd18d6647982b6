type level = private Low | High
type counter = private { mutable count : int }
type id = private int
let made = Low
let changed c = c.count <- 0
let added (id : id) = id + 1
