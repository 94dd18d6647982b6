prenex_library(Affine USES Frontend SOURCES Generator.cpp Parser.cpp Types.cpp)
