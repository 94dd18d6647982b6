//===- SourceMap.h - What an editor needs beyond a document -----*- C++ -*-===//

#ifndef PRENEX_LIB_IR_DOCUMENT_SOURCEMAP_H
#define PRENEX_LIB_IR_DOCUMENT_SOURCEMAP_H

#include "prenex/IR/Syntax.h"

#include "llvm/ADT/StringExtras.h"

namespace prenex {

/// What a front end knows of its program and does not write down. It lies
/// beside the document, so asking for it changes no error and no blame.
///
/// Source 0 of its spans is the program, and source n is Files[n - 1]. A
/// definition is identified by the span that its binding has, or would have.
struct SourceMap {
  /// One for which no item has both its span and its type.
  struct Expression {
    Span At;
    TypeId Type;
  };
  struct Definition {
    enum Form : uint8_t { Value, Module, Signature, Type, Constructor, Field };

    Form Is;
    Span At, Name, Whole;
    bool IsLocal = false;
    bool IsAnnotated = true;
  };
  /// It takes precedence over an `inst` with the same span.
  struct Use {
    Span At, Defined, DefinedName;
  };
  /// A definition that has been matched with a declaration.
  struct Match {
    Span Defined, Declared;
  };

  std::vector<Expression> Expressions;
  std::vector<Definition> Definitions;
  std::vector<Use> Uses;
  std::vector<Match> Matches;
  /// They include each file that was read, even if the program was refused.
  std::vector<Source> Files;
};

/// The first \p Name near the start of \p Within that is not part of a longer
/// word. None if there is none.
inline Span findName(llvm::StringRef Text, Span Within, llvm::StringRef Name) {
  constexpr size_t Furthest = 256;
  auto InWord = [](char Byte) {
    return llvm::isAlnum(Byte) || Byte == '_' || Byte == '\'' || (Byte & 0x80);
  };
  Text = Text.slice(Within.Begin, Within.End);
  llvm::StringRef Start = Text.take_front(Furthest + Name.size());
  for (size_t At = Start.find(Name); !Name.empty() && At < Start.size();
       At = Start.find(Name, At + 1)) {
    size_t End = At + Name.size();
    if (!(At > 0 && InWord(Text[At - 1]) && InWord(Name.front())) &&
        !(End < Text.size() && InWord(Text[End]) && InWord(Name.back())))
      return {static_cast<uint32_t>(Within.Begin + At),
              static_cast<uint32_t>(Within.Begin + End), Within.SourceIndex};
  }
  return {};
}

} // namespace prenex

#endif // PRENEX_LIB_IR_DOCUMENT_SOURCEMAP_H
