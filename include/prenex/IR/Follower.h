//===- Follower.h - Work on a document as it is built -----------*- C++ -*-===//

#ifndef PRENEX_IR_FOLLOWER_H
#define PRENEX_IR_FOLLOWER_H

#include "prenex/IR/Document.h"

namespace prenex {

/// Takes up the items of a long document while a Builder is still adding more.
/// DocumentWriter and EarlySolver are followers. One serves a single document,
/// and must outlive its builder.
class Follower : public detail::Borrower {
public:
  /// A builder hands over no fewer items at a time.
  static constexpr uint32_t BatchItems = 2048;

  /// The items of \p SoFar are verified and final, but its header is not. It is
  /// valid during the call.
  virtual void follow(const Document &SoFar) = 0;
  /// If so, the builder drops the items that have been followed, and each call
  /// has only new ones. Once it has, Builder::finish() hands over the rest too,
  /// and gives a document without items.
  virtual bool isOnlyReader() const { return false; }
  /// Not part of the API.
  void letGo() override {}
};

} // namespace prenex

#endif // PRENEX_IR_FOLLOWER_H
