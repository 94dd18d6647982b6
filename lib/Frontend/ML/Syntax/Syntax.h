//===- Syntax.h - The nodes of an ML program --------------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_ML_SYNTAX_SYNTAX_H
#define PRENEX_LIB_FRONTEND_ML_SYNTAX_SYNTAX_H

#include "Frontend/Common/SyntaxTree.h"

namespace prenex::ml {

using frontend::SyntaxId;

/// Each kind is shown with its children in brackets, after its name and its
/// flag if it has them. A child with `?` may be none.
enum class Kind : uint8_t {
  Invalid,
  Name, // name
  Path, // name [Name...]: the modules that qualify it, outermost first

  // Types.
  TypeVariable, // name
  AnyType,      //
  ArrowType,    // [from, to]
  TupleType,    // [type...]
  NamedType,    // [Path, argument...]
  AliasedType,  // [type, TypeVariable]
  PolyType,     // 'a 'b. t: [TypeVariable..., type]
  AbstractType, // type a b. t: [Name..., type]

  // Both expressions and patterns; so are their children.
  Constant,  // flag: a LiteralKind
  Tuple,     // [part...]; flag: whether it is the two sides of `::`
  Construct, // [Path, argument?]; flag: whether it is an infix `::`
  List,      // [element...], not empty
  Array,     // [element...]
  Record,    // [base?, Field...]
  Field,     // [Path, value]
  Annotated, // [inner, type]
  Lazy,      // [inner]
  LocalOpen, // [Path, inner]

  // Patterns.
  Wildcard,         //
  Binder,           // name
  Alias,            // [pattern, Binder]
  Alternatives,     // [pattern...]
  Range,            // [Constant, Constant]
  ExceptionPattern, // [pattern]

  // Expressions.
  Variable,     // as Path
  Apply,        // [function, argument...]; flag: whether it is infix
  Fun,          // [pattern..., body]
  NewType,      // [Name..., body]
  Function,     // [Case...]
  Match,        // [scrutinee, Case...]
  Try,          // [body, Case...]
  Case,         // [pattern, guard?, body]
  Let,          // [Values, body]
  LetException, // [Exception or Rebind, body]
  GetField,     // [record, Path]
  SetField,     // [record, Path, value]
  If,           // [condition, then, else?]
  Sequence,     // [expression...]
  While,        // [condition, body]
  For,          // [pattern, first, last, body]
  Assert,       // [condition]

  // Items of structures and signatures.
  Evaluate,    // [expression]
  Values,      // [Binding...]; flag: whether they are recursive
  Binding,     // [pattern, expression, PolyType or AbstractType?]
  Types,       // [TypeDecl...]; flag: whether they are recursive
  TypeDecl,    // name [Parameters, manifest?, Variant or Fields?]
  Parameters,  // [TypeVariable or AnyType...], each with a Sign as its flag
  Variant,     // [Constructor...]
  Constructor, // name [type...]
  Fields,      // [FieldDecl...]
  FieldDecl,   // name [type]; flag: whether it is mutable
  Exception,   // as Constructor
  Rebind,      // name [Path]
  External,    // name [type, Constant?]: without a primitive, it is a `val`
  Module,      // name? [Structure or Path]
  Structure,   // [item...]
  Open,        // [Path]
  Include,     // [Structure or Path]
};

/// The variance that a type parameter is declared with.
enum class Sign : uint8_t { None, Plus, Minus };

using Tree = frontend::SyntaxTree<Kind>;

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_SYNTAX_SYNTAX_H
