//===- JSONOutput.h - Shapes that all JSON outputs share --------*- C++ -*-===//

#ifndef PRENEX_LIB_SUPPORT_JSONOUTPUT_H
#define PRENEX_LIB_SUPPORT_JSONOUTPUT_H

#include "prenex/Support/Source.h"

#include "llvm/Support/JSON.h"

namespace prenex {

inline void spanValue(llvm::json::OStream &J, Span At) {
  J.array([&] {
    J.value(At.Begin);
    J.value(At.End);
    if (At.SourceIndex != 0)
      J.value(At.SourceIndex);
  });
}

/// `"at": [start, end]`, unless there is no span.
inline void spanAttribute(llvm::json::OStream &J, Span At) {
  if (!At)
    return;
  J.attributeBegin("at");
  spanValue(J, At);
  J.attributeEnd();
}

/// `"Key": [{...}, ...]`, with the members that \p Members writes for each.
template <typename Range, typename Function>
void arrayOfObjects(llvm::json::OStream &J, llvm::StringRef Key,
                    const Range &Elements, Function Members) {
  J.attributeArray(Key, [&] {
    for (const auto &Each : Elements)
      J.object([&] { Members(Each); });
  });
}

} // namespace prenex

#endif // PRENEX_LIB_SUPPORT_JSONOUTPUT_H
