prenex_library(Solver USES IR)
