find_package(GTest REQUIRED)
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

# One executable for each folder here, from all of its sources.
function(prenex_unittest folder)
  string(REPLACE / "" name ${folder}Tests)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${name} ${sources})
  prenex_configure(${name})
  prenex_unite(${name})
  # Tests spend their time in the libraries, and compile faster unoptimized.
  target_compile_options(${name} PRIVATE -O0 -Wno-error)
  target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_compile_definitions(${name} PRIVATE
                             PRENEX_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${name} PRIVATE ${ARGN} GTest::gmock GTest::gtest_main)
  set_target_properties(${name} PROPERTIES
                        RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  add_test(NAME ${name} COMMAND ${name} --gtest_brief=1)
endfunction()

prenex_unittest(Support Prenex::Support)
prenex_unittest(IR Prenex::IR nlohmann_json::nlohmann_json)
target_include_directories(IRTests PRIVATE ${PROJECT_SOURCE_DIR}/tools/fuzz)
prenex_unittest(Solver Prenex::Solver)
prenex_unittest(CAPI Prenex::C)
prenex_unittest(Threads Prenex::Solver Prenex::C Prenex::ML)
target_include_directories(ThreadsTests PRIVATE ${PROJECT_SOURCE_DIR}/tools/fuzz)
prenex_unittest(Explain Prenex::Explain Prenex::ML)
prenex_unittest(Elaborate Prenex::Elaborate)
prenex_unittest(Frontend/ML Prenex::ML Prenex::Solver)
prenex_unittest(Frontend/Lambda Prenex::Lambda Prenex::Solver)
prenex_unittest(Frontend/Affine Prenex::Affine Prenex::Solver)

# The manual's examples are built here so that its transcripts can run them.
set(examples ${CMAKE_CURRENT_BINARY_DIR}/examples)
add_subdirectory(${PROJECT_SOURCE_DIR}/docs/examples ${examples})
foreach(example tiny instances equality embed)
  prenex_configure(${example})
  set_target_properties(${example} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${examples})
endforeach()
# A sanitized libprenex.so needs the sanitizers' runtime for C++.
set_target_properties(embed PROPERTIES LINKER_LANGUAGE CXX)
add_test(NAME transcripts
         COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/tools/transcripts.py
                 --bin ${CMAKE_RUNTIME_OUTPUT_DIRECTORY} --bin ${examples})

# Debian's modules are for Debian's Python, which may not be first on the path.
function(prenex_has_module result python)
  execute_process(COMMAND ${python} -c "import ${module}"
                  RESULT_VARIABLE failed ERROR_QUIET)
  if(failed)
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()

# Runs Tools/NAME_test.py with a Python that has `module`.
function(prenex_python_test name module)
  find_program(PRENEX_PYTHON_WITH_${module} python3 VALIDATOR prenex_has_module)
  add_test(NAME ${name}
           COMMAND ${PRENEX_PYTHON_WITH_${module}} -B
                   ${CMAKE_CURRENT_SOURCE_DIR}/Tools/${name}_test.py
                   ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
    PRENEX_DEBUGGING=$<OR:$<BOOL:${PRENEX_SANITIZE}>,$<CONFIG:Debug>>)
endfunction()

prenex_python_test(inputs unittest)
prenex_python_test(limits unittest)
prenex_python_test(output unittest)
prenex_python_test(flags unittest)
prenex_python_test(resources unittest)
prenex_python_test(text unittest)
prenex_python_test(messages unittest)
prenex_python_test(ocaml unittest)
prenex_python_test(projects unittest)
prenex_python_test(lsp unittest)
prenex_python_test(neovim unittest)
prenex_python_test(inspector selenium)
prenex_python_test(schemas jsonschema)
# The longest start first, so that no core is idle at the end.
set_tests_properties(IRTests SolverTests schemas ocaml inputs PROPERTIES COST 100)
# Python cannot load a library that was built with ASan.
if(NOT PRENEX_SANITIZE)
  prenex_python_test(python unittest)
endif()
