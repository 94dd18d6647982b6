# Debian keeps each LLVM under a prefix of its own. The default one comes
# first, then the newest; -DLLVM_DIR=... chooses another.
find_program(PRENEX_LLVM_CONFIG llvm-config)
mark_as_advanced(PRENEX_LLVM_CONFIG)
if(PRENEX_LLVM_CONFIG)
  execute_process(COMMAND ${PRENEX_LLVM_CONFIG} --cmakedir
                  OUTPUT_VARIABLE default_llvm OUTPUT_STRIP_TRAILING_WHITESPACE)
endif()
file(GLOB installed_llvms /usr/lib/llvm-*/lib/cmake/llvm)
list(SORT installed_llvms COMPARE NATURAL ORDER DESCENDING)
find_package(LLVM REQUIRED CONFIG HINTS ${default_llvm} ${installed_llvms})
if(LLVM_VERSION_MAJOR LESS 14)
  message(FATAL_ERROR "Prenex needs LLVM 14 or newer; found ${LLVM_VERSION}")
endif()

find_package(nlohmann_json 3.10 REQUIRED)
find_package(Threads REQUIRED)
