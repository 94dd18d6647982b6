find_package(benchmark REQUIRED)
add_executable(solver-benchmarks SolverBenchmarks.cpp)
prenex_configure(solver-benchmarks)
target_link_libraries(solver-benchmarks PRIVATE Prenex::Solver
                      benchmark::benchmark_main)
set_target_properties(solver-benchmarks PROPERTIES
                      RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

add_executable(library-infer library-infer.cpp)
prenex_configure(library-infer)
target_link_libraries(library-infer PRIVATE Prenex::ML Prenex::Solver)
set_target_properties(library-infer PROPERTIES
                      RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
