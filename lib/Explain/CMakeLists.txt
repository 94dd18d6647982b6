prenex_library(Explain USES Solver
  SOURCES Blame/Explain.cpp Blame/Features.cpp Blame/Laboratory.cpp
          Blame/Model.cpp Blame/Slice.cpp Focus.cpp Graph.cpp
          Inspector/Inspector.cpp Narrator.cpp Replay.cpp SolvedForm.cpp
          TypeAt.cpp)
prenex_embed(PrenexExplain Inspector/inspector.css Inspector/inspector.html
             Inspector/inspector.js)
