# The tools' shared code, in three parts, so that constraint-solve links no
# front end and constraint-gen no solver.
function(prenex_driver name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  list(TRANSFORM ARG_SOURCES PREPEND driver/)
  add_library(${name} STATIC ${ARG_SOURCES})
  prenex_configure(${name})
  prenex_unite(${name})
  target_include_directories(${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${name} PUBLIC ${ARG_USES})
endfunction()

prenex_driver(PrenexDriver
              SOURCES Arguments.cpp Files.cpp Heap.cpp OutputFile.cpp Tool.cpp
              USES Prenex::Support)
target_compile_definitions(PrenexDriver PRIVATE
                           PRENEX_VERSION="${PROJECT_VERSION}")
prenex_driver(PrenexGenerating SOURCES Generating.cpp
              USES PrenexDriver Prenex::ML Prenex::Lambda Prenex::Affine)
prenex_driver(PrenexSolving SOURCES Documents.cpp Solving.cpp
              USES PrenexDriver Prenex::Explain)

function(prenex_tool name)
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
  add_executable(${name} ${sources})
  add_executable(Prenex::${name} ALIAS ${name})
  prenex_configure(${name})
  prenex_unite(${name})
  target_link_libraries(${name} PRIVATE ${ARGN})
  if(PRENEX_STATIC_TOOLS)
    target_sources(${name} PRIVATE driver/NoUserDatabase.cpp)
    target_link_options(${name} PRIVATE -static LINKER:--gc-sections)
  endif()
  if(PRENEX_INSTALL)
    set(page ${PROJECT_BINARY_DIR}/man/${name}.1)
    add_custom_command(
      TARGET ${name} POST_BUILD BYPRODUCTS ${page} VERBATIM
      COMMAND ${CMAKE_COMMAND} -DTOOL=$<TARGET_FILE:${name}> -DOUTPUT=${page}
              -DVERSION=${PROJECT_VERSION} "-DALL=${PRENEX_TOOLS}"
              -P ${CMAKE_CURRENT_SOURCE_DIR}/cmake/ManPage.cmake)
  endif()
endfunction()

prenex_tool(constraint-gen PrenexGenerating)
prenex_tool(constraint-solve PrenexSolving)
prenex_tool(constraint-infer PrenexGenerating PrenexSolving Prenex::Elaborate)
prenex_tool(constraint-dump PrenexSolving)
prenex_tool(constraint-lsp PrenexGenerating PrenexSolving Prenex::LSP)
target_compile_definitions(constraint-lsp PRIVATE
                           PRENEX_VERSION="${PROJECT_VERSION}")
