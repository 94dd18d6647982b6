//===- EarlyVerifier.h - Verifying while reading ----------------*- C++ -*-===//

#ifndef PRENEX_LIB_IR_READ_EARLYVERIFIER_H
#define PRENEX_LIB_IR_READ_EARLYVERIFIER_H

#include "IR/Document/Verifier.h"
#include "prenex/IR/Follower.h"

namespace prenex {

/// Verifies the items of a document as they are read, and shows them to a
/// follower. It finds the flaw that verifying the whole would.
class EarlyVerifier {
public:
  /// \p Following may be null.
  EarlyVerifier(detail::Tables &T, Verifier &Scopes, Follower *Following)
      : T(T), Scopes(Scopes), Following(Following) {
    T.lend(Following);
  }
  EarlyVerifier(const EarlyVerifier &) = delete;
  ~EarlyVerifier() { letGo(); }

  /// Between two items of the outermost block.
  void takeItems() {
    begin();
    HasFlaw = !Scopes.newItems();
    if (HasFlaw || !Following || T.Items.size() < Shown + Follower::BatchItems)
      return;
    Shown = T.Items.size();
    Following->follow(Document(T));
  }
  bool hasFlaw() const { return HasFlaw; }

  /// Call it before items that have been taken change.
  void letGo() {
    if (Follower *Reading = std::exchange(Following, nullptr))
      Reading->letGo();
    T.lend(nullptr);
  }

  /// Verifies the rest, of a document that claims \p Version.
  std::optional<Flaw> finish(uint32_t Version) {
    begin();
    Scopes.adoptHeader(Version);
    return Scopes.all();
  }

private:
  void begin() {
    if (!std::exchange(HasBegun, true))
      Scopes.begin();
  }

  detail::Tables &T;
  Verifier &Scopes;
  Follower *Following;
  size_t Shown = 0;
  bool HasBegun = false, HasFlaw = false;
};

} // namespace prenex

#endif // PRENEX_LIB_IR_READ_EARLYVERIFIER_H
