//===- Focusing.h - The flags that narrow a view ----------------*- C++ -*-===//

#ifndef PRENEX_TOOLS_DRIVER_FOCUSING_H
#define PRENEX_TOOLS_DRIVER_FOCUSING_H

#include "driver/Tool.h"
#include "prenex/Explain/Views.h"

namespace prenex::driver {

class Focusing {
public:
  bool isGiven() const {
    return Only.getNumOccurrences() || Line.getNumOccurrences();
  }
  llvm::Expected<Focus> on(const Document &Doc) const {
    if (Line.getNumOccurrences() && Line == 0)
      return llvm::createStringError(llvm::inconvertibleErrorCode(),
                                     "lines are counted from 1");
    return Focus::on(Doc, Only, Line);
  }

private:
  cl::opt<std::string> Only{"only", ours(), cl::value_desc("NAME"),
                            cl::desc("Show only the definitions of this name")};
  NumberFlag<unsigned> Line{
      "line", ours(), cl::value_desc("N"),
      cl::desc("Show only the items that start on this line")};
};

} // namespace prenex::driver

#endif // PRENEX_TOOLS_DRIVER_FOCUSING_H
