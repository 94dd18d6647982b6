prenex_library(IR USES Support)
target_link_libraries(PrenexIR PRIVATE
                      $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
