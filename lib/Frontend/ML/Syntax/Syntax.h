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
  Name, // name [module...]: in a Path, the arguments if it names a functor
  Path, // name [Name...]: the modules that qualify it, outermost first
  // A type, a module or an item that an interface may have, and we cannot use.
  Unsupported, // name, which says what it is [type or ModuleDecl...]

  // Types.
  TypeVariable, // name
  AnyType,      //
  ArrowType,    // label? [from, to]; flag: whether the label is optional
  TupleType,    // [type...]
  NamedType,    // [Path, argument...]
  AliasedType,  // [type, TypeVariable]
  VariantType,  // [Tag or type..., Name...]: those after `>`; flag: a Bounds
  ObjectType,   // [Method or type...]; flag: a Bounds
  Coercion,     // in place of an expression's annotation: [from?, to]
  PolyType,     // 'a 'b. t: [TypeVariable..., type]
  AbstractType, // type a b. t: [Name..., type]

  // Both expressions and patterns; so are their children.
  Constant,  // flag: a LiteralKind
  Tuple,     // [part...]; flag: whether it is the two sides of `::`
  Construct, // [Path, argument?]; flag: whether it is an infix `::`
  Tag,       // name [argument?]; in a VariantType, the argument is a type
  List,      // [element...], not empty
  Array,     // [element...]
  Record,    // [base?, Field...]
  Field,     // [Path, value]
  Annotated, // [inner, type]
  Lazy,      // [inner]
  LocalOpen, // [module, inner]
  Labelled,  // name [argument or pattern, default?]; flag: whether optional

  // Patterns.
  Wildcard,         //
  Binder,           // name
  Alias,            // [pattern, Binder]
  Alternatives,     // [pattern...]
  Range,            // [Constant, Constant]
  ExceptionPattern, // [pattern]
  TypePattern,      // #t: [Path]

  // Expressions.
  Variable,        // as Path
  Apply,           // [function, argument...]; flag: whether it is infix
  Fun,             // [pattern..., body]
  NewType,         // [Name..., body]
  Function,        // [Case...]
  Match,           // [scrutinee, Case...]
  Try,             // [body, Case...]
  Case,            // [pattern, guard?, body]
  Let,             // [Values, body]
  LetException,    // [Exception or Rebind, body]
  LetModule,       // [Module, body]
  LetOperators,    // [OperatorBinding..., body]
  OperatorBinding, // [Variable, pattern, expression]
  GetField,        // [record, Path]
  SetField,        // [record, Path, value]
  If,              // [condition, then, else?]
  Sequence,        // [expression...]
  While,           // [condition, body]
  For,             // [pattern, first, last, body]
  Assert,          // [condition]
  Send,            // name [object]
  Object,          // [self?, Method...]
  Method,          // name [expression or type]

  // Items of structures and signatures.
  Evaluate,    // [expression]
  Values,      // [Binding...]; flag: whether they are recursive
  Binding,     // [pattern, expression, PolyType or AbstractType?]
  Types,       // [TypeDecl...]; flag: ItemFlags
  TypeDecl,    // name [Parameters, manifest?, representation?]; flag: ItemFlags
  Parameters,  // [TypeVariable or AnyType...], each with a Sign as its flag
  Variant,     // [Constructor...]
  Constructor, // name [type... or Fields]; flag: whether it is a GADT's
  Fields,      // [FieldDecl...]
  FieldDecl,   // name [type or PolyType]; flag: whether it is mutable
  Extensible,  //
  Extension,   // [Parameters, Path, Constructor or Rebind...]; flag: ItemFlags
  Exception,   // as Constructor
  Rebind,      // name [Path]
  External,    // name [type, Name?]: without a primitive, it is a `val`
  Module,      // name? [module]; flag: ItemFlags
  ModuleDecl,  // name? [module type]
  ModuleType,  // name [module type?]; flag: ItemFlags
  Open,        // [module]
  Include,     // [module]
  IncludeType, // [module type]

  // Modules, besides Path.
  Structure,   // [item...]
  Functor,     // [Parameter, module]
  Parameter,   // name? [module type?]
  Application, // [module, module?]
  Sealed,      // [module, module type]

  // Module types, besides Path.
  Signature,   // [item...]
  FunctorType, // [Parameter, module type]
  TypeOf,      // [module]
  With,        // [module type, Constraint]
  Constraint,  // [Path, TypeDecl or Module or ModuleType]
};

enum ItemFlags : uint8_t {
  IsRecursive = 1,
  IsPrivate = 2,
  /// It is written with `:=`.
  IsDestructive = 4,
  /// It has a `constraint`.
  IsConstrained = 8,
};

/// How the members that a type lists bound those that it has.
enum class Bounds : uint8_t { Exactly, AtLeast, AtMost };

/// The variance that a type parameter is declared with.
enum class Sign : uint8_t { None, Plus, Minus };

using Tree = frontend::SyntaxTree<Kind>;

} // namespace prenex::ml

#endif // PRENEX_LIB_FRONTEND_ML_SYNTAX_SYNTAX_H
