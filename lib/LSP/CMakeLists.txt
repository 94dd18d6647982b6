prenex_library(LSP USES Explain)
target_link_libraries(PrenexLSP PRIVATE
                      $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
