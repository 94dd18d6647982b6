# 12 "lexer.mll"
let token = 1
# 3 "lexer.ml"
let next = token + 1
