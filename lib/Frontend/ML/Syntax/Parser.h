//===- Parser.h - OCaml's grammar -------------------------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_SYNTAX_PARSER_H
#define PRENEX_LIB_FRONTEND_ML_SYNTAX_PARSER_H

#include "Frontend/Common/ParserBase.h"
#include "Frontend/ML/Syntax/Lexer.h"
#include "Frontend/ML/Syntax/Syntax.h"

namespace prenex::ml {

/// Recursive descent, with precedence climbing for operators. It stops at the
/// first construct that is valid OCaml but not supported, and says so.
class Parser final : frontend::ParserBase<Lexer, Kind> {
public:
  enum class FileKind : uint8_t { Program, Signature };

  /// Parses the part \p Range of the file, or all of it.
  Parser(frontend::Reporter &Report, const Vocabulary &Words, ml::Tree &Nodes,
         FileKind Reads, Span Range = {})
      : ParserBase(Lexer(Report, Words, Range), Nodes), Words(Words),
        Reads(Reads) {}

  /// The next top-level item; none at the end, and after a refusal. The tree
  /// may be cleared between calls.
  SyntaxId nextItem();

private:
  // Parser.cpp: what expressions and patterns share.
  void explainToken() override;
  SyntaxId unsupported(llvm::StringRef Construct, Span At = {});
  bool atOperatorName() const;
  Token valueName();
  bool atConstructorName() const;
  Token constructorName();
  NodeList qualifiers();
  SyntaxId modulePath();
  SyntaxId fieldPath();
  SyntaxId construct(NameId Name, Span At);
  SyntaxId cons(uint32_t Begin, SyntaxId Head, Span Operator, SyntaxId Tail);
  SyntaxId constant();
  SyntaxId parenthesized(SyntaxId Inner, Span Opener);
  SyntaxId elements(llvm::function_ref<SyntaxId()> Element);
  SyntaxId fieldValue(SyntaxId Label, Kind Pun,
                      llvm::function_ref<SyntaxId()> Value);
  SyntaxId annotated(SyntaxId Inner, SyntaxId Type);
  SyntaxId constructorOrOpen(uint32_t Begin, NodeList Modules,
                             llvm::function_ref<SyntaxId()> Inner);
  bool isBareConstructor(SyntaxId Node) const;
  SyntaxId withArgument(SyntaxId Constructor, SyntaxId Argument);

  // ParseExpressions.cpp
  SyntaxId sequence();
  SyntaxId expression(Level Loosest = Level::Assign);
  SyntaxId operators(Level Loosest);
  SyntaxId operand();
  SyntaxId signedOperand();
  SyntaxId application();
  SyntaxId simpleExpression(bool MayAssign = false);
  SyntaxId selection(uint32_t Begin, SyntaxId Base, bool MayAssign);
  SyntaxId atom();
  SyntaxId parenthesizedExpression();
  SyntaxId recordExpression();
  SyntaxId letExpression();
  SyntaxId letBody(SyntaxId Bindings);
  SyntaxId values();
  SyntaxId binding();
  SyntaxId function(Tok Separator);
  SyntaxId matching(Kind Is);
  SyntaxId conditional();
  SyntaxId loop();
  bool atSimpleExpression() const;
  bool atExpression() const;

  // ParsePatterns.cpp
  enum class PatternLevel : uint8_t { Alias, Alternatives, Tuple, Cons, Apply };
  SyntaxId pattern(PatternLevel Loosest = PatternLevel::Alias);
  SyntaxId patternOperators(PatternLevel Loosest);
  SyntaxId appliedPattern();
  SyntaxId simplePattern();
  SyntaxId signedConstant();
  SyntaxId recordPattern();
  bool atSimplePattern() const;

  // ParseTypes.cpp
  SyntaxId type();
  SyntaxId arrowType();
  SyntaxId appliedType();
  SyntaxId namedType(uint32_t Begin, NodeList Arguments);
  SyntaxId typeVariable();
  bool atPolyType() const;
  SyntaxId polyType();
  SyntaxId typeDeclarations();
  SyntaxId typeDeclaration();
  bool atVariance() const;
  SyntaxId typeParameter();
  bool atRepresentation() const;
  SyntaxId representation();
  SyntaxId constructorDeclaration(Kind Is);
  SyntaxId exceptionDeclaration();

  // ParseItems.cpp
  SyntaxId item(Tok Closer);
  SyntaxId definition(bool MayBeExpression);
  SyntaxId external();
  SyntaxId moduleDefinition();
  SyntaxId moduleExpression();
  SyntaxId structure();
  SyntaxId openedModule();

  const Vocabulary &Words;
  FileKind Reads;
  /// Whether a structure has just begun, which is where, besides after `;;`,
  /// an expression may stand.
  bool AtStart = true;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_SYNTAX_PARSER_H
