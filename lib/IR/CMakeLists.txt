prenex_library(IR USES Support
  SOURCES Assembler.cpp Builder.cpp Document.cpp Grammar.cpp ItemPrinter.cpp
          Locator.cpp PackedHints.cpp Paths.cpp Printer.cpp Reader.cpp Tables.cpp
          Verifier.cpp Writer.cpp)
target_link_libraries(PrenexIR PRIVATE
  $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
