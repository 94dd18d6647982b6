prenex_library(Explain USES Solver
  SOURCES Blame/Explain.cpp Blame/Features.cpp Blame/Laboratory.cpp
          Blame/Model.cpp Blame/Slice.cpp)
