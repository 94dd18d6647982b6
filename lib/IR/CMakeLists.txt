prenex_library(IR USES Support)
# nlohmann's lexer makes several calls for each byte unless all are inlined.
set_source_files_properties(Read/Reader.cpp PROPERTIES COMPILE_OPTIONS
  "$<$<CXX_COMPILER_ID:GNU>:--param=inline-unit-growth=400;--param=max-inline-insns-auto=200;--param=max-inline-insns-single=400;--param=large-function-growth=1000>")
target_link_libraries(PrenexIR PRIVATE
                      $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
