prenex_library(Elaborate USES Lambda Solver)
