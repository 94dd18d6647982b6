//===- ParserBase.h - What recursive descent needs --------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_COMMON_PARSERBASE_H
#define PRENEX_LIB_FRONTEND_COMMON_PARSERBASE_H

#include "Frontend/Common/Scanner.h"
#include "Frontend/Common/SyntaxTree.h"

namespace prenex::frontend {

/// \p Lexer has `Token next()`. A token has a kind `Is`, a span `At` and a
/// `Name`, and one kind of token is `End`.
///
/// After a refusal every token is End, and parsing functions return a node
/// that stands in for what they could not parse.
template <typename Lexer, typename NodeKind> class ParserBase {
protected:
  using Token = decltype(std::declval<Lexer>().next());
  using TokenKind = decltype(Token::Is);
  using NodeList = llvm::SmallVector<SyntaxId, 4>;

  ParserBase(Lexer Tokens, SyntaxTree<NodeKind> &Tree)
      : Report(Tokens.reporter()), Tree(Tree), Current(Tokens.next()),
        Tokens(Tokens) {}
  virtual ~ParserBase() = default;

  bool at(TokenKind Kind) const { return Current.Is == Kind; }
  uint32_t here() const { return Current.At.Begin; }
  /// The token after the current one.
  Token lookahead() const {
    if (!knowsFollowing())
      Following = Tokens.next();
    return *Following;
  }
  Token secondLookahead() const {
    lookahead();
    return Lexer(Tokens).next();
  }

  Token advance() {
    Previous = Current;
    // With ?:, the token goes through a temporary, and the processor stalls.
    if (knowsFollowing())
      Current = *Following;
    else
      Current = Tokens.next();
    Following.reset();
    return Previous;
  }
  bool accept(TokenKind Kind) {
    if (!at(Kind))
      return false;
    advance();
    return true;
  }
  /// \p What is how the message calls the token, as in "'then'".
  Token expect(TokenKind Kind, llvm::StringRef What) {
    if (!at(Kind))
      expected(What);
    return advance();
  }
  /// Expects the partner of the bracket or keyword \p Opener.
  void close(TokenKind Kind, llvm::StringRef What, Span Opener) {
    if (!accept(Kind))
      expected(What, Opener);
  }

  /// To move it past what follows the current token, which must not have been
  /// looked at.
  Lexer &lexer() {
    assert(!Following);
    return Tokens;
  }

  /// Lets a language refuse the current token in better words.
  virtual void explainToken() {}

  LLVM_ATTRIBUTE_NOINLINE SyntaxId expected(llvm::StringRef What,
                                            Span Opener = {}) {
    explainToken();
    if (!Report.hasRefused()) {
      std::vector<Note> Notes;
      if (Opener)
        Notes.push_back(
            {"to match this " + quoted(Report.text(Opener)), Opener});
      // The end of the file is shown where the last token ends.
      bool AtEnd = at(TokenKind::End);
      Span Last{Previous.At.End, Previous.At.End};
      llvm::StringRef Text = AtEnd ? "" : Report.text(Current.At);
      std::string Found = AtEnd ? "the end of the file" : quoted(Text);
      // A token such as 'a' would look doubly quoted.
      if (!Text.empty() && Text.front() == '\'')
        Found.front() = Found.back() = '"';
      Report.syntaxError(AtEnd ? Last : Current.At,
                         "expected " + What + ", found " + Found,
                         std::move(Notes));
    }
    return abandon();
  }
  SyntaxId abandon() {
    Current.Is = TokenKind::End;
    return Tree.add(NodeKind::Invalid, Current.At);
  }

  /// Every cycle of parsing functions passes through here.
  template <typename Function> SyntaxId nested(Function &&Body) {
    return Report.nested(Current.At, [&] {
      return LLVM_UNLIKELY(Report.hasRefused()) ? abandon() : Body();
    });
  }

  /// A node that reaches from \p Begin to the end of the last token taken.
  SyntaxId node(NodeKind Is, uint32_t Begin,
                llvm::ArrayRef<SyntaxId> Parts = {}, NameId Name = {},
                uint8_t Flag = 0) {
    return Tree.add(Is, {Begin, Previous.At.End}, Parts, Name, Flag);
  }
  /// A node for one token, with its name.
  SyntaxId leaf(NodeKind Is, const Token &Word) {
    return Tree.add(Is, Word.At, {}, Word.Name);
  }
  /// One or more of \p Element, with \p Separator between them.
  template <typename Function>
  NodeList separated(TokenKind Separator, Function Element) {
    NodeList Parts;
    do
      Parts.push_back(Element());
    while (accept(Separator));
    return Parts;
  }

  Reporter &Report;
  SyntaxTree<NodeKind> &Tree;
  Token Current, Previous = {};

private:
  bool knowsFollowing() const { return Following && !Report.hasRefused(); }

  /// A token is scanned only when it is asked for, so that the first fault in
  /// the text is the one reported.
  mutable Lexer Tokens;
  mutable std::optional<Token> Following;
};

} // namespace prenex::frontend

#endif // PRENEX_LIB_FRONTEND_COMMON_PARSERBASE_H
