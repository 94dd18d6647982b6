add_executable(blame-features blame-features.cpp Edits.cpp)
prenex_configure(blame-features)
prenex_unite(blame-features)
target_link_libraries(blame-features PRIVATE Prenex::Explain Prenex::ML
                      nlohmann_json::nlohmann_json)
set_target_properties(blame-features PROPERTIES
                      RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
