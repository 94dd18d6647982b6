//===- Calls.h - What the tests of the C API share --------------*- C++ -*-===//

#ifndef PRENEX_UNITTESTS_CAPI_CALLS_H
#define PRENEX_UNITTESTS_CAPI_CALLS_H

#include "prenex-c/Prenex.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>

namespace prenex::test {

inline std::string document(const std::string &Items) {
  return R"({"format": "prenex-constraints", "version": 1,)"
         R"( "sources": [{"name": "p", "text": "one two"}], "constraint": [)" +
         Items + "]}";
}

inline PrenexInput input(const std::string &Bytes, const char *Name = nullptr) {
  return {Bytes.data(), Bytes.size(), Name};
}

inline std::string repeated(const std::string &Text, int Count) {
  std::string All;
  while (Count-- > 0)
    All += Text;
  return All;
}

inline const std::string DefinesId = document(
    R"({"let": [{"name": "id", "type": ["->", "a", "a"]}], "vars": ["a"]})");
inline const std::string UsesId =
    document(R"({"let": [{"name": "n", "type": "r"}], "vars": ["r"], "where":)"
             R"( [{"inst": "id", "type": ["->", ["int"], "r"]}]})");
inline const std::string Clashes =
    document(R"({"exists": ["a"]}, {"eq": [["int"], "a"], "at": [0, 3]},)"
             R"( {"eq": [["bool"], "a"], "at": [4, 7]}, {"false": "no"})");

} // namespace prenex::test

#endif // PRENEX_UNITTESTS_CAPI_CALLS_H
