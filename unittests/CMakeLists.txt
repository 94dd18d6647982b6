find_package(GTest REQUIRED)
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

# One executable for each folder here, from all of its sources.
function(prenex_unittest folder)
  string(REPLACE / "" name ${folder}Tests)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${name} ${sources})
  prenex_configure(${name})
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
prenex_unittest(IR Prenex::IR)
prenex_unittest(Solver Prenex::Solver)
prenex_unittest(Explain Prenex::Explain Prenex::ML)
prenex_unittest(Elaborate Prenex::Elaborate)
prenex_unittest(Frontend/ML Prenex::ML Prenex::Solver)
prenex_unittest(Frontend/Lambda Prenex::Lambda Prenex::Solver)
prenex_unittest(Frontend/Affine Prenex::Affine Prenex::Solver)

add_test(NAME transcripts
         COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/tools/transcripts.py
                 --bin ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})

# Debian's Selenium is for Debian's Python, which may not be first on the path.
function(prenex_has_selenium result python)
  execute_process(COMMAND ${python} -c "import selenium"
                  RESULT_VARIABLE failed ERROR_QUIET)
  if(failed)
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()
find_program(PRENEX_SELENIUM_PYTHON python3 VALIDATOR prenex_has_selenium)
add_test(NAME inspector
         COMMAND ${PRENEX_SELENIUM_PYTHON}
                 ${CMAKE_CURRENT_SOURCE_DIR}/Explain/inspector_test.py
                 ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
