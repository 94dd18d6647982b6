prenex_library(Lambda USES Frontend SOURCES Generator.cpp Parser.cpp Types.cpp)
