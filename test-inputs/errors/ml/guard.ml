let not_a_condition = function n when n + 1 -> n
