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

# On a small file, loading shared libraries takes longer than the work, so the
# tools are linked statically where that is possible.
include(CheckLinkerFlag)
include(CMakeDependentOption)
check_linker_flag(CXX -static PRENEX_CAN_LINK_STATICALLY)
find_library(PRENEX_STATIC_TERMINFO libtinfo.a)
mark_as_advanced(PRENEX_STATIC_TERMINFO)
cmake_dependent_option(PRENEX_STATIC_TOOLS "Link the tools statically" ON
  "PROJECT_IS_TOP_LEVEL;PRENEX_CAN_LINK_STATICALLY;PRENEX_STATIC_TERMINFO;NOT PRENEX_SANITIZE"
  OFF)
if(PRENEX_STATIC_TOOLS)
  # LLVMSupport names shared libraries for parts of it that we never call.
  get_target_property(needed LLVMSupport INTERFACE_LINK_LIBRARIES)
  list(FILTER needed EXCLUDE REGEX "z3|ZLIB|zstd|[Tt]erminfo|tinfo")
  set_target_properties(LLVMSupport PROPERTIES
    INTERFACE_LINK_LIBRARIES "${needed};${PRENEX_STATIC_TERMINFO}")
endif()

# libprenex.so has a private C++ runtime, whose allocations it intercepts.
check_linker_flag(CXX "-static-libstdc++;-static-libgcc;LINKER:--wrap=unused"
                  PRENEX_CAN_LINK_C_LIBRARY)
cmake_dependent_option(PRENEX_C_LIBRARY "Build libprenex.so, the C API" ON
                       "LINUX;PRENEX_CAN_LINK_C_LIBRARY" OFF)
