//===- SystemF.h - A checker for elaborated programs ------------*- C++ -*-===//
//
// It shares no code with the product, and never unifies: types are built from
// the annotations, and compared.
//
//===----------------------------------------------------------------------===//

#ifndef PRENEX_UNITTESTS_ELABORATE_SYSTEMF_H
#define PRENEX_UNITTESTS_ELABORATE_SYSTEMF_H

#include <string>

namespace prenex::test {

/// Why \p Program is not well-typed System F; "" if it is.
std::string checkSystemF(const std::string &Program);

} // namespace prenex::test

#endif // PRENEX_UNITTESTS_ELABORATE_SYSTEMF_H
