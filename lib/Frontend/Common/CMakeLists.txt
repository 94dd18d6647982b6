prenex_library(Frontend USES IR)
