cmake_minimum_required(VERSION 3.25)
project(Examples C CXX)

if(PRENEX_URL)
  include(FetchContent)
  FetchContent_Declare(Prenex GIT_REPOSITORY ${PRENEX_URL} GIT_TAG main)
  FetchContent_MakeAvailable(Prenex)
elseif(NOT TARGET Prenex::Solver)
  find_package(Prenex 1.0 REQUIRED)
endif()

add_executable(tiny tiny.cpp)
target_link_libraries(tiny PRIVATE Prenex::Explain)

add_executable(instances instances.cpp)
target_link_libraries(instances PRIVATE Prenex::ML Prenex::Solver)

add_executable(equality equality.cpp)
target_link_libraries(equality PRIVATE Prenex::Solver)

if(TARGET Prenex::C)
  add_executable(embed embed.c)
  target_link_libraries(embed PRIVATE Prenex::C)
endif()
