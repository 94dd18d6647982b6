//===- Parser.h - OCaml's grammar -------------------------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_SYNTAX_PARSER_H
#define PRENEX_LIB_FRONTEND_ML_SYNTAX_PARSER_H

#include "Frontend/Common/ParserBase.h"
#include "Frontend/ML/Syntax/Lexer.h"
#include "Frontend/ML/Syntax/Syntax.h"

namespace prenex::ml {

/// Recursive descent, with precedence climbing for operators. It stops at the
/// first expression, pattern or module that is valid OCaml but not supported,
/// and says so. Types and signatures are always parsed.
class Parser final : frontend::ParserBase<Lexer, Kind> {
public:
  enum class FileKind : uint8_t { Program, Signature };

  Parser(frontend::Reporter &Report, const Vocabulary &Words, ml::Tree &Nodes,
         FileKind Reads, uint32_t Offset = 0)
      : ParserBase(Lexer(Report, Words, Offset), Nodes), Words(Words),
        Reads(Reads) {}

  /// The next top-level item; none at the end, and after a refusal. The tree
  /// may be cleared between calls.
  SyntaxId nextItem();
  /// Likewise, for a signature that is known to parse and has no classes. Of a
  /// value it reads only the name, and gives an External without children.
  SyntaxId nextItemInOutline();

private:
  // Parser.cpp: what expressions and patterns share.
  void explainToken() override;
  SyntaxId unsupported(llvm::StringRef Construct, Span At = {});
  SyntaxId unsupportedNode(llvm::StringRef Construct, Span At,
                           llvm::ArrayRef<SyntaxId> Parts = {});
  SyntaxId extensionNode();
  bool atOperatorName() const;
  bool atLabel() const;
  NameId indexOperatorName(NameId Operator, Tok Opener, bool HasMany,
                           bool Assigns);
  void closeBracket(const Token &Opener);
  Token valueName();
  bool atConstructorName() const;
  Token constructorName();
  NodeList qualifiers();
  SyntaxId fieldPath();
  SyntaxId construct(NameId Name, Span At);
  SyntaxId cons(uint32_t Begin, SyntaxId Head, Span Operator, SyntaxId Tail);
  SyntaxId constant();
  SyntaxId parenthesized(SyntaxId Inner, Span Opener,
                         bool IsExpression = false);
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
  SyntaxId indexing(uint32_t Begin, SyntaxId Base, NodeList Modules,
                    bool MayAssign);
  SyntaxId argument();
  SyntaxId atom();
  SyntaxId parenthesizedExpression();
  SyntaxId recordExpression();
  SyntaxId letExpression();
  SyntaxId letOperators();
  SyntaxId letBody(SyntaxId Bindings);
  SyntaxId values();
  SyntaxId binding();
  SyntaxId function(Tok Separator);
  SyntaxId matching(Kind Is);
  SyntaxId conditional();
  SyntaxId loop();
  SyntaxId object();
  bool atSimpleExpression() const;
  bool atExpression() const;

  // ParsePatterns.cpp
  enum class PatternLevel : uint8_t { Alias, Alternatives, Tuple, Cons, Apply };
  SyntaxId pattern(PatternLevel Loosest = PatternLevel::Alias);
  SyntaxId patternOperators(PatternLevel Loosest);
  SyntaxId appliedPattern();
  SyntaxId simplePattern();
  SyntaxId parameter();
  bool atParameter() const { return atSimplePattern() || atLabel(); }
  SyntaxId signedConstant();
  SyntaxId recordPattern();
  bool atSimplePattern() const;

  // ParseTypes.cpp
  SyntaxId type();
  SyntaxId arrowType();
  SyntaxId appliedType();
  SyntaxId namedType(uint32_t Begin, NodeList Arguments);
  SyntaxId typePath();
  SyntaxId variantType();
  SyntaxId objectType();
  NameId tagName();
  /// `: t`, `:> t` or `: s :> t`, where \p Type reads t; none if there is none.
  SyntaxId annotation(llvm::function_ref<SyntaxId()> Type);
  SyntaxId typeVariable();
  bool atPolyType() const;
  SyntaxId polyType();

  // ParseDeclarations.cpp
  SyntaxId typeDeclarations();
  SyntaxId typeParameters();
  SyntaxId typeDefinition(SyntaxId Parameters, SyntaxId Name,
                          bool MayReexport = true);
  SyntaxId typeExtension(uint32_t Begin, SyntaxId Parameters,
                         SyntaxId Extended);
  bool atVariance() const;
  SyntaxId typeParameter();
  bool atRepresentation() const;
  SyntaxId representation();
  SyntaxId fieldDeclarations();
  SyntaxId constructorDeclaration(Kind Is, bool MayRebind);
  SyntaxId exceptionDeclaration();
  SyntaxId external();
  SyntaxId classDeclarations();

  // ParseItems.cpp
  SyntaxId item(Tok Closer);
  SyntaxId definition(bool MayBeExpression);
  SyntaxId specification();
  SyntaxId items(FileKind Of);

  // ParseModules.cpp
  SyntaxId moduleDefinition();
  SyntaxId moduleSpecification();
  SyntaxId moduleTypeDefinition(uint32_t Begin);
  NameId moduleName();
  NodeList functorParameters();
  SyntaxId functors(Kind Is, llvm::ArrayRef<SyntaxId> Parameters,
                    SyntaxId Body);
  SyntaxId moduleExpression();
  SyntaxId simpleModule();
  SyntaxId modulePath();
  SyntaxId openedModule();
  SyntaxId moduleType();
  SyntaxId simpleModuleType();
  SyntaxId withConstraint();
  NodeList appliedQualifiers();
  SyntaxId moduleTypePath();

  const Vocabulary &Words;
  /// Of the innermost structure or signature.
  FileKind Reads;

  /// Whether a structure has just begun, which is where, besides after `;;`,
  /// an expression may stand.
  bool AtStart = true;
};

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_SYNTAX_PARSER_H
