cmake_minimum_required(VERSION 3.25)
# LLVM's package configuration runs checks in C.
project(Prenex VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Hindley-Milner type inference as constraint solving")

option(PRENEX_BUILD_TESTS "Build the tests" OFF)
option(PRENEX_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(PRENEX_WERROR "Treat compiler warnings as errors" OFF)
option(PRENEX_FUZZ "Build the fuzzers, with clang" OFF)
option(PRENEX_SANITIZE "Build with ASan, UBSan and assertions" ${PRENEX_FUZZ})

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ${PROJECT_IS_TOP_LEVEL})
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include(tools/cmake/FindDependencies.cmake)
include(tools/cmake/Targets.cmake)

add_subdirectory(lib)
add_subdirectory(tools)
if(PRENEX_BUILD_BENCHMARKS)
  add_subdirectory(tools/bench)
endif()
if(PRENEX_BUILD_TESTS OR PRENEX_FUZZ)
  add_subdirectory(tools/fuzz)
endif()
if(PRENEX_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tools/blame)
  add_subdirectory(unittests)
endif()
