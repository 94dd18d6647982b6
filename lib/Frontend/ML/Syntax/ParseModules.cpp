//===- ParseModules.cpp - Modules and module types ------------------------===//

#include "Frontend/ML/Syntax/Parser.h"

using namespace llvm;

namespace prenex::ml {

/// None for `_`.
NameId Parser::moduleName() {
  return accept(Tok::Underscore)
             ? NameId()
             : expect(Tok::Uppercase, "the name of a module").Name;
}

SyntaxId Parser::moduleDefinition() {
  uint32_t Begin = advance().At.Begin;
  if (at(Tok::Type))
    return moduleTypeDefinition(Begin);
  if (at(Tok::Rec))
    return unsupported("recursive modules");
  NameId Name = moduleName();
  NodeList Parameters = functorParameters();
  SyntaxId Type = accept(Tok::Colon) ? moduleType() : SyntaxId();
  expect(Tok::Equal, "'='");
  SyntaxId Body = moduleExpression();
  if (Type)
    Body = Tree.add(Kind::Sealed, Tree.at(Body), {Body, Type});
  return node(Kind::Module, Begin, functors(Kind::Functor, Parameters, Body),
              Name);
}

SyntaxId Parser::moduleSpecification() {
  uint32_t Begin = advance().At.Begin;
  if (at(Tok::Type))
    return moduleTypeDefinition(Begin);
  if (Span Keyword = Current.At; accept(Tok::Rec))
    return unsupportedNode(
        "recursive modules", Keyword, separated(Tok::And, [&] {
          NameId Name = moduleName();
          expect(Tok::Colon, "':'");
          return node(Kind::ModuleDecl, Begin, moduleType(), Name);
        }));
  NameId Name = moduleName();
  if (uint8_t Flags = at(Tok::ColonEqual) ? IsDestructive : 0;
      accept(Tok::Equal) || accept(Tok::ColonEqual))
    return node(Kind::Module, Begin, modulePath(), Name, Flags);
  NodeList Parameters = functorParameters();
  expect(Tok::Colon, "':'");
  return node(Kind::ModuleDecl, Begin,
              functors(Kind::FunctorType, Parameters, moduleType()), Name);
}

SyntaxId Parser::moduleTypeDefinition(uint32_t Begin) {
  advance();
  if (!accept(Tok::Lowercase))
    expect(Tok::Uppercase, "the name of a module type");
  NameId Name = Previous.Name;
  bool Substitutes = Reads == FileKind::Signature && accept(Tok::ColonEqual);
  SyntaxId Type = Substitutes || accept(Tok::Equal) ? moduleType() : SyntaxId();
  return node(Kind::ModuleType, Begin, Type, Name,
              Substitutes ? IsDestructive : 0);
}

Parser::NodeList Parser::functorParameters() {
  NodeList Parameters;
  while (at(Tok::LeftParen)) {
    Span Opener = advance().At;
    NameId Name;
    SyntaxId Type;
    if (!at(Tok::RightParen)) {
      Name = moduleName();
      expect(Tok::Colon, "':'");
      Type = moduleType();
    }
    close(Tok::RightParen, "')'", Opener);
    Parameters.push_back(node(Kind::Parameter, Opener.Begin, Type, Name));
  }
  return Parameters;
}

SyntaxId Parser::functors(Kind Is, ArrayRef<SyntaxId> Parameters,
                          SyntaxId Body) {
  for (SyntaxId Parameter : reverse(Parameters))
    Body = node(Is, Tree[Parameter].Begin, {Parameter, Body});
  return Body;
}

SyntaxId Parser::moduleExpression() {
  return nested([&] {
    uint32_t Begin = here();
    if (accept(Tok::Functor)) {
      NodeList Parameters = functorParameters();
      if (Parameters.empty())
        return expected("a parameter");
      expect(Tok::Arrow, "'->'");
      return functors(Kind::Functor, Parameters, moduleExpression());
    }
    SyntaxId Module = simpleModule();
    while (at(Tok::LeftParen)) {
      SyntaxId Argument;
      if (lookahead().Is == Tok::RightParen)
        constructorName();
      else
        Argument = simpleModule();
      Module = node(Kind::Application, Begin, {Module, Argument});
    }
    return Module;
  });
}

SyntaxId Parser::simpleModule() {
  if (at(Tok::Struct))
    return items(FileKind::Program);
  uint32_t Begin = here();
  if (!at(Tok::LeftParen)) {
    NodeList Modules = qualifiers();
    NameId Name = expect(Tok::Uppercase, "the name of a module").Name;
    return node(Kind::Path, Begin, Modules, Name);
  }
  Span Opener = advance().At;
  if (at(Tok::Val))
    return unsupported("first-class modules");
  SyntaxId Inner = moduleExpression();
  SyntaxId Type = accept(Tok::Colon) ? moduleType() : SyntaxId();
  close(Tok::RightParen, "')'", Opener);
  return Type ? node(Kind::Sealed, Begin, {Inner, Type}) : Inner;
}

/// Steps such as `M.` and `F(X)(Y).`. If no dot follows the last, that one is
/// taken too, unless it is a bare name.
Parser::NodeList Parser::appliedQualifiers() {
  NodeList Steps;
  while (at(Tok::Uppercase) &&
         (lookahead().Is == Tok::Dot || lookahead().Is == Tok::LeftParen)) {
    Token Name = advance();
    NodeList Arguments;
    while (at(Tok::LeftParen)) {
      Span Opener = advance().At;
      Arguments.push_back(nested([&] { return modulePath(); }));
      close(Tok::RightParen, "')'", Opener);
    }
    Steps.push_back(node(Kind::Name, Name.At.Begin, Arguments, Name.Name));
    if (!accept(Tok::Dot))
      break;
  }
  return Steps;
}

/// A Path, or Applications of paths.
SyntaxId Parser::modulePath() {
  uint32_t Begin = here();
  NodeList Steps = appliedQualifiers();
  if (Steps.empty() || Previous.Is == Tok::Dot) {
    NameId Name = expect(Tok::Uppercase, "the name of a module").Name;
    return node(Kind::Path, Begin, Steps, Name);
  }
  SyntaxId Last = Steps.pop_back_val(),
           Module = node(Kind::Path, Begin, Steps, Tree.name(Last));
  for (SyntaxId Argument :
       NodeList(Tree.children(Last).begin(), Tree.children(Last).end()))
    Module = node(Kind::Application, Begin, {Module, Argument});
  return Module;
}

SyntaxId Parser::moduleTypePath() {
  uint32_t Begin = here();
  NodeList Steps = appliedQualifiers();
  if (!accept(Tok::Lowercase))
    expect(Tok::Uppercase, "the name of a module type");
  return node(Kind::Path, Begin, Steps, Previous.Name);
}

/// `open M` or `open! M`; the result is the module.
SyntaxId Parser::openedModule() {
  advance();
  accept(Tok::Bang);
  return Reads == FileKind::Program ? moduleExpression() : modulePath();
}

SyntaxId Parser::moduleType() {
  return nested([&] {
    uint32_t Begin = here();
    if (accept(Tok::Functor)) {
      NodeList Parameters = functorParameters();
      if (Parameters.empty())
        return expected("a parameter");
      expect(Tok::Arrow, "'->'");
      return functors(Kind::FunctorType, Parameters, moduleType());
    }
    SyntaxId Type = simpleModuleType();
    auto AtAnother = [&] {
      return at(Tok::And) &&
             (lookahead().Is == Tok::Type || lookahead().Is == Tok::Module);
    };
    while (at(Tok::With) || (Tree.kind(Type) == Kind::With && AtAnother())) {
      advance();
      SyntaxId Constraint = withConstraint();
      Type = node(Kind::With, Begin, {Type, Constraint});
    }
    if (!at(Tok::Arrow))
      return Type;
    SyntaxId Parameter = node(Kind::Parameter, Begin, Type);
    advance();
    return functors(Kind::FunctorType, Parameter, moduleType());
  });
}

SyntaxId Parser::simpleModuleType() {
  Span Opener = Current.At;
  if (at(Tok::Sig))
    return items(FileKind::Signature);
  if (at(Tok::Extension))
    return extensionNode();
  if (accept(Tok::Module)) {
    expect(Tok::Type, "'type'");
    expect(Tok::Of, "'of'");
    return node(Kind::TypeOf, Opener.Begin, moduleExpression());
  }
  if (!accept(Tok::LeftParen))
    return moduleTypePath();
  SyntaxId Inner = moduleType();
  close(Tok::RightParen, "')'", Opener);
  return Inner;
}

SyntaxId Parser::withConstraint() {
  uint32_t Begin = here();
  if (accept(Tok::Type)) {
    SyntaxId Parameters = typeParameters(), Name = typePath();
    SyntaxId Definition =
        typeDefinition(Parameters, Name, /*MayReexport=*/false);
    if (auto [Head, Manifest, Representation] = Tree.parts<3>(Definition);
        !Manifest || Representation)
      Report.syntaxError(
          Tree.at(Name),
          "after 'with', a type is given as '=' or ':=' and another type");
    return node(Kind::Constraint, Begin, {Name, Definition});
  }
  expect(Tok::Module, "'type' or 'module'");
  bool IsType = accept(Tok::Type);
  SyntaxId Name = moduleTypePath();
  uint8_t Flags = accept(Tok::ColonEqual) ? IsDestructive : 0;
  if (!Flags)
    expect(Tok::Equal, "'=' or ':='");
  SyntaxId Definition =
      node(IsType ? Kind::ModuleType : Kind::Module, Begin,
           IsType ? nested([&] { return simpleModuleType(); }) : modulePath(),
           Tree.name(Name), Flags);
  return node(Kind::Constraint, Begin, {Name, Definition});
}

} // namespace prenex::ml
