prenex_library(Elaborate USES Lambda Solver SOURCES Elaborate.cpp TypedText.cpp)
