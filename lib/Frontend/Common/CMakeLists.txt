prenex_library(Frontend USES IR SOURCES Reporter.cpp)
