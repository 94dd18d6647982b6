prenex_library(ML USES Frontend
  SOURCES Annotations.cpp Bindings.cpp Data.cpp Declarations.cpp Environment.cpp
          Expressions.cpp Formats.cpp Lexer.cpp Matches.cpp ML.cpp
          ParseExpressions.cpp ParseItems.cpp ParsePatterns.cpp Parser.cpp
          ParseTypes.cpp Patterns.cpp Prelude.cpp Records.cpp Resolver.cpp
          Scopes.cpp Structures.cpp SyntaxHints.cpp Types.cpp
          Variance.cpp Vocabulary.cpp)
prenex_embed(PrenexML Predefined.mli Stdlib.mli)
