//===- Syntax.h - The nodes of a lambda program -----------------*- C++ -*-===//

#ifndef PRENEX_LIB_FRONTEND_LAMBDA_SYNTAX_H
#define PRENEX_LIB_FRONTEND_LAMBDA_SYNTAX_H

#include "Frontend/Common/Reporter.h"
#include "Frontend/Common/SyntaxTree.h"

namespace prenex::lambda {

using frontend::SyntaxId;

/// Each kind is shown with its name, if it has one, and its children. A child
/// with `?` may be none.
enum class Kind : uint8_t {
  Invalid,

  TypeVariable, // name
  NamedType,    // name [argument?]
  AppliedType,  // [constructor, argument]
  ArrowType,    // [from, to]
  TupleType,    // [type...]
  RecordType,   // [FieldType...]
  FieldType,    // name [type]
  Variables,    // [TypeVariable...]
  HasFields,    // [TypeVariable, RecordType]
  Overloaded,   // name [type]
  InClass,      // name [type]
  Scheme,       // [Variables, type, HasFields, Overloaded or InClass...]

  Variable,   // name
  Boolean,    //
  Natural,    //
  Lambda,     // name [type?, body]
  Apply,      // [function, argument]
  Let,        // [Define or DefineRecursively, body]
  If,         // [condition, then, else]
  Exists,     // [Variables, body]
  Forall,     // [Variables, body]
  Arithmetic, // succ and pred: [operand]
  IsZero,     // [operand]
  Fix,        // [operand]
  Select,     // name [record]
  Record,     // [Field...]
  Field,      // name [type?, term]
  Tuple,      // [term...]
  Annotated,  // [Scheme, term]

  Bind,              // name [Scheme?, term]
  Define,            // [Bind]
  DefineRecursively, // [Bind...]
  Val,               // name [Scheme]
  Overload,          // name
  Instance,          // name [Scheme, term]

  Constructor,   // name
  Class,         // name [Variables, List of Superclass, List of Method, List of
                 // NamedType]
  Superclass,    // name
  Method,        // name [Scheme]
  ClassInstance, // name [Scheme of the subject, Implementation...]
  Implementation, // name [term]
  List,           // [node...]
};

using Tree = frontend::SyntaxTree<Kind>;

/// Hands over each declaration; a final term becomes a definition of `it`.
/// \p Each may clear \p Nodes.
void parse(frontend::Reporter &Report, Builder &B, Tree &Nodes,
           llvm::function_ref<void(SyntaxId)> Each);

} // namespace prenex::lambda

#endif // PRENEX_LIB_FRONTEND_LAMBDA_SYNTAX_H
