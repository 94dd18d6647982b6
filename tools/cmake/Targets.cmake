# The settings of every target in the project. Internal headers are included
# from lib/, as in "Support/Text.h".
function(prenex_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/lib)
  target_compile_options(${target} PRIVATE -Wall -Wextra
                         $<$<BOOL:${PRENEX_WERROR}>:-Werror>)
  # GCC sees an overlap in every "text" + std::string (its bug 105329), and an
  # uninitialized read in every llvm::SmallDenseMap.
  target_compile_options(${target} PRIVATE
    "$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-maybe-uninitialized>")
  if(PRENEX_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined
                           -fno-sanitize-recover=all -UNDEBUG)
    target_link_options(${target} PUBLIC -fsanitize=address,undefined)
  endif()
  if(PRENEX_FUZZ)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
  endif()
endfunction()

# Most of the time for one source goes to LLVM's headers, so several are compiled
# as one. The file-local names within a target must therefore differ.
function(prenex_unite target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    if(PRENEX_UNITY STREQUAL "TARGET")
      set(group all)
    endif()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  if(PRENEX_UNITY)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  endif()
  target_compile_options(${target} PRIVATE
                         $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
endfunction()

# prenex_library(NAME [USES NAME...]) makes Prenex::NAME from the sources below
# the current folder.
function(prenex_library name)
  cmake_parse_arguments(ARG "" "" "USES" ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(Prenex${name} STATIC ${sources})
  add_library(Prenex::${name} ALIAS Prenex${name})
  prenex_configure(Prenex${name})
  prenex_unite(Prenex${name})
  set_target_properties(Prenex${name} PROPERTIES EXPORT_NAME ${name}
                        POSITION_INDEPENDENT_CODE ON)
  set_property(GLOBAL APPEND PROPERTY PRENEX_LIBRARIES Prenex${name})
  target_compile_options(Prenex${name} PRIVATE -fno-semantic-interposition
                         -fvisibility-inlines-hidden)
  list(TRANSFORM ARG_USES PREPEND Prenex::)
  target_link_libraries(Prenex${name} PUBLIC ${ARG_USES})
endfunction()

# Makes all embedded files, which linters need without a build.
add_custom_target(prenex-embedded)

# Lets the sources of `target` write `#include "FILE.inc"` for the text of FILE
# as a string literal, or for the files of a folder (see Embed.cmake).
function(prenex_embed target)
  foreach(file IN LISTS ARGN)
    cmake_path(GET file FILENAME name)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/embedded/${name}.inc)
    set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/Embed.cmake)
    file(GLOB inputs CONFIGURE_DEPENDS ${file} ${file}/*)
    add_custom_command(
      OUTPUT ${output} DEPENDS ${inputs} ${script} VERBATIM
      COMMAND ${CMAKE_COMMAND} -DINPUT=${CMAKE_CURRENT_SOURCE_DIR}/${file}
              -DOUTPUT=${output} -P ${script})
    add_custom_target(prenex-embed-${name} DEPENDS ${output})
    add_dependencies(${target} prenex-embed-${name})
    add_dependencies(prenex-embedded prenex-embed-${name})
  endforeach()
  target_include_directories(${target} PRIVATE
                             ${CMAKE_CURRENT_BINARY_DIR}/embedded)
endfunction()
