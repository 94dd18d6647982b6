cmake_minimum_required(VERSION 3.25)
# LLVM's package configuration runs checks in C.
project(Prenex VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Hindley-Milner type inference as constraint solving")

option(PRENEX_BUILD_TESTS "Build the tests" OFF)
option(PRENEX_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(PRENEX_INSTALL "Make the rules for installing and packaging"
       ${PROJECT_IS_TOP_LEVEL})
set(PRENEX_UNITY ON CACHE STRING
    "Compile together the sources of each folder (ON), of each TARGET, or none (OFF)")
option(PRENEX_WERROR "Treat compiler warnings as errors" OFF)
option(PRENEX_FUZZ "Build the fuzzers, with clang" OFF)
option(PRENEX_SANITIZE "Build with ASan, UBSan and assertions" ${PRENEX_FUZZ})

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include(tools/cmake/FindDependencies.cmake)
include(tools/cmake/Targets.cmake)

set(PRENEX_TOOLS constraint-gen constraint-dump constraint-solve constraint-infer
                 constraint-lsp)
# Inside another project, only what that project uses is built.
if(NOT PROJECT_IS_TOP_LEVEL AND NOT PRENEX_INSTALL)
  set(on_demand EXCLUDE_FROM_ALL)
else()
  set(on_demand "")
endif()
add_subdirectory(lib ${on_demand})
add_subdirectory(tools ${on_demand})
# All that `cmake --install` needs, without the tests.
add_custom_target(prenex-installed)
add_dependencies(prenex-installed ${PRENEX_TOOLS})
if(PRENEX_C_LIBRARY)
  add_dependencies(prenex-installed PrenexC)
endif()
if(PRENEX_INSTALL)
  include(tools/cmake/Install.cmake)
endif()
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
