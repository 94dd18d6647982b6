add_library(PrenexC SHARED NoTerminal.cpp Prenex.cpp Region.cpp)
add_library(Prenex::C ALIAS PrenexC)
prenex_configure(PrenexC)
target_compile_definitions(PrenexC PRIVATE PRENEX_VERSION="${PROJECT_VERSION}")
target_include_directories(PrenexC PUBLIC
                           $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(PrenexC PRIVATE Prenex::Explain)

set(exports ${CMAKE_CURRENT_SOURCE_DIR}/Exports.map)
# Region.cpp defines a wrapper for each.
set(wrapped malloc calloc realloc aligned_alloc free mmap mremap munmap
            pthread_create pthread_join)
list(TRANSFORM wrapped PREPEND LINKER:--wrap=)
target_link_options(PrenexC PRIVATE -static-libstdc++ -static-libgcc ${wrapped}
                    LINKER:--version-script=${exports} LINKER:--gc-sections
                    LINKER:--as-needed)
set_target_properties(PrenexC PROPERTIES
  OUTPUT_NAME prenex EXPORT_NAME C LINK_DEPENDS ${exports}
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib
  # Its users need no C++.
  INTERFACE_COMPILE_FEATURES "")
