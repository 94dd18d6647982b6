prenex_library(Solver USES IR
  SOURCES Comparison.cpp Domains.cpp Generalizer.cpp Instances.cpp Machine.cpp
          Messages.cpp OverloadingDomain.cpp PredicateStore.cpp RecordDomain.cpp
          Results.cpp Search.cpp Solution.cpp SolutionWriter.cpp Solver.cpp
          TypePrinter.cpp Unifier.cpp)
