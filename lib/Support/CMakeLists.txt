prenex_library(Support)
target_include_directories(PrenexSupport PUBLIC
                           $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_include_directories(PrenexSupport SYSTEM PUBLIC
                           "$<BUILD_INTERFACE:${LLVM_INCLUDE_DIRS}>")
# The static component, not libLLVM: loading that takes longer than most runs.
target_link_libraries(PrenexSupport PUBLIC LLVMSupport Threads::Threads)
