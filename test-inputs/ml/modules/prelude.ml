open Units
let total = Metric.add (metres 1.) Short.zero
let safe f = try f () with Overflow { amount } -> amount
let raw = magnitude
