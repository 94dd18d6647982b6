let first = Lexer.token
