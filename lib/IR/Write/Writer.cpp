//===- Writer.cpp - A document as JSON or CBOR ----------------------------===//

#include "IR/Document/Notations.h"
#include "IR/Document/PackedHints.h"
#include "IR/Document/Paths.h"
#include "IR/Write/UsualItemWriter.h"
#include "prenex/IR/Serialization.h"

#include "llvm/ADT/BitVector.h"

using namespace llvm;

namespace prenex {

class DocumentWriter::Encoding {
public:
  virtual ~Encoding() = default;
  /// Writes the items from \p First on.
  virtual void write(const Document &SoFar, ItemId First) = 0;
  virtual void finish() = 0;
};

namespace {

/// Keys come in one order, and those at their default are left out. In a long
/// document the items come before the header, which is known only at the end.
/// So that a reader can solve them meanwhile, `free` still comes first, and the
/// item that first has a constructor foretells its covariance.
template <typename Encoder>
class Writer final : public DocumentWriter::Encoding {
public:
  template <typename... Arguments>
  Writer(bool Packs, Arguments &&...ForEncoder)
      : Out(std::forward<Arguments>(ForEncoder)...), Packs(Packs) {}

  void write(const Document &SoFar, ItemId First) override {
    Doc = Document(SoFar.tables());
    IdRange<ItemId> Items{First, Doc.items().limit()};
    if (Packs)
      Packed.add(Doc, Items);
    IsAbbreviated.resize(Doc.tables().Terms.size());
    for (; Marked < Doc.tables().Abbreviations.size(); ++Marked)
      IsAbbreviated.set(
          Doc.tables().Abbreviations[Marked].Expansion.termIndex());
    IsLong |= !HasBegun && Items.size() >= Follower::BatchItems;
    IsMentioned.resize(Doc.constructorCount(), !IsLong);
    if (!std::exchange(HasBegun, true))
      beginDocument();
    items(Items);
  }

  void finish() override {
    Out.endArray();
    if (IsLong) {
      Out.lineBreak(0);
      header();
    }
    Out.endObject();
    Out.finish();
  }

private:
  struct OpenType {
    ArrayRef<TypeId> Unwritten;
    bool IsRow = false;
    /// While a row's fields are open: what is still to come, and the last
    /// field.
    TypeId Fields = {}, Latest = {};
  };

  void beginDocument() {
    Units = OffsetMap(Doc.sources());
    Out.Offsets = Units.isIdentity() ? nullptr : &Units;
    Out.beginObject();
    stringField(Out, "format", FormatName);
    if (IsLong)
      freeVariables();
    else
      header();
    Out.lineBreak(0);
    Out.key("constraint");
    Out.beginArray();
  }

  void freeVariables() {
    Out.lineBreak(0);
    variablesField("free", Doc.free());
  }

  void header() {
    Out.key("version");
    Out.number(Doc.tables().Version);
    if (!IsLong && !Doc.free().empty())
      freeVariables();
    if (!Doc.facts().empty()) {
      Out.lineBreak(0);
      Out.key("constructors");
      Out.beginObject();
      for (const auto &[Name, Facts] : Doc.facts()) {
        Out.textKey(Doc.text(Name));
        facts(Facts);
      }
      Out.endObject();
    }
    if (!Doc.sources().empty()) {
      Out.lineBreak(0);
      objectsField(Out, "sources", Doc.sources(), [&](const Source &File) {
        stringField(Out, "name", File.Name);
        if (File.Text)
          stringField(Out, "text", *File.Text);
        if (File.Offsets != OffsetUnit::Bytes)
          stringField(Out, "offsets",
                      OffsetUnitWords[static_cast<size_t>(File.Offsets)]);
      });
    }
    if (!Doc.clashNotes().empty() || !Packed.Words.empty() ||
        Doc.tables().FirstVariable || !Doc.advice().empty()) {
      Out.lineBreak(0);
      Out.key("hints");
      documentHints();
    }
  }

  void documentHints() {
    Out.beginObject();
    if (Doc.tables().FirstVariable)
      stringField(Out, "variables", Doc.firstVariable());
    if (!Doc.clashNotes().empty())
      objectsField(Out, "clashes", Doc.clashNotes(),
                   [&](const ClashNote &Clash) {
                     stringField(Out, "between", Doc.text(Clash.First));
                     stringField(Out, "and", Doc.text(Clash.Second));
                     stringField(Out, "note", Doc.text(Clash.Note));
                   });
    if (!Doc.advice().empty())
      objectsField(Out, "advice", Doc.advice(),
                   [&](const Advice &Given) { advice(Given); });
    if (!Packed.Words.empty()) {
      arrayField(Out, "words", Packed.Words,
                 [&](NameId Word) { Out.string(Doc.text(Word)); });
      stringField(Out, "kinds", Packed.Kinds);
      stringField(Out, "roles", Packed.Roles);
    }
    Out.endObject();
  }

  void advice(const Advice &Given) {
    for (auto [Key, Text] :
         {std::pair("call", Given.Call), std::pair("kind", Given.Kind),
          std::pair("role", Given.Role), std::pair("name", Given.Name),
          std::pair("note", Given.Note)})
      if (Text)
        stringField(Out, Key, Doc.text(Text));
    for (auto [Key, Type] : {std::pair("found", Given.Found),
                             std::pair("expected", Given.Expected)})
      if (Type) {
        Out.key(Key);
        hintedType(Type, /*IsPattern=*/true);
      }
  }

  bool isRow(TypeId Constructed) const {
    return Doc.constructor(Doc.head(Constructed)).isRow();
  }

  /// Outside of rows, which hints cannot have.
  bool hasAbbreviation(TypeId Type) const {
    for (SmallVector<TypeId> Rest{Type}; !Rest.empty();)
      if (TypeId Next = Rest.pop_back_val();
          !Next.isVariable() && !isRow(Next)) {
        if (IsAbbreviated[Next.termIndex()])
          return true;
        append_range(Rest, Doc.arguments(Next));
      }
    return false;
  }

  /// With its abbreviations, and null for what a hint cannot have.
  void hintedType(TypeId Root, bool IsPattern) {
    enum class As : uint8_t { Whole, Name, Expansion, EndOfArray };
    for (SmallVector<std::pair<TypeId, As>> Rest{{Root, As::Whole}};
         !Rest.empty();) {
      auto [Next, How] = Rest.pop_back_val();
      if (How == As::EndOfArray) {
        Out.endArray();
      } else if (Next.isVariable()) {
        spelling(IsPattern ? spell(Doc.tables(), {Next.variable().index()})
                           : Doc.spelling(Next.variable()));
      } else if (!Next || isRow(Next)) {
        Out.null();
      } else {
        Out.beginArray();
        Rest.push_back({{}, As::EndOfArray});
        TypeId Named =
            How == As::Expansion ? TypeId() : Doc.abbreviationOf(Next);
        if (Named && How == As::Whole &&
            any_of(Doc.arguments(Next),
                   [&](TypeId Part) { return hasAbbreviation(Part); })) {
          Out.string(NameAndExpansion);
          Rest.append({{Next, As::Expansion}, {Named, As::Name}});
          continue;
        }
        constructorName(Doc.head(Named ? Named : Next));
        for (TypeId Part : reverse(Doc.arguments(Named ? Named : Next)))
          Rest.push_back(
              {Part, Named || How == As::Name ? As::Name : As::Whole});
      }
    }
  }

  void facts(const ConstructorFacts &Facts) {
    auto Level = [&](Precedence P) { Out.number(static_cast<uint64_t>(P)); };
    Out.beginObject();
    if (Facts.Covariant)
      arrayField(Out, "covariant", *Facts.Covariant,
                 [&](bool Is) { Out.boolean(Is); });
    if (Facts.Printed) {
      Out.key("notation");
      Out.beginObject();
      arrayField(Out, "text", Facts.Printed->Text,
                 [&](StringRef Piece) { Out.string(Piece); });
      Out.key("precedence");
      Level(Facts.Printed->Own);
      if (!Facts.Printed->Operands.empty())
        arrayField(Out, "operands", Facts.Printed->Operands, Level);
      if (Facts.Printed->Row)
        rowNotation(*Facts.Printed->Row);
      if (Facts.Printed->Repeat) {
        Out.key("repeat");
        Out.number(*Facts.Printed->Repeat);
        if (Facts.Printed->Separator != Notation().Separator)
          stringField(Out, "separator", Facts.Printed->Separator);
      }
      Out.endObject();
    }
    if (Facts.Label)
      stringField(Out, "label", *Facts.Label);
    flagField("optional", Facts.IsOptional);
    flagField("recursive", Facts.IsRecursive);
    if (Facts.Noun)
      stringField(Out, "noun", *Facts.Noun);
    Out.endObject();
  }

  void rowNotation(const RowNotation &Row) {
    Out.key("row");
    Out.beginObject();
    for (auto [Key, Piece] : RowNotationKeys)
      if (Row.*Piece != RowNotation().*Piece)
        stringField(Out, Key, Row.*Piece);
    Out.endObject();
  }

  void items(IdRange<ItemId> Items) {
    for (ItemId Item : Items) {
      if (begin(Item))
        Open.push_back(Item);
      while (!Open.empty() && Doc.after(Open.back()) == Item.next())
        end(Open.pop_back_val());
    }
  }

  /// Writes \p Item up to its first inner item, and returns true; or all of it.
  bool begin(ItemId Item) {
    ItemKind Kind = Doc.kind(Item);
    if (Kind == ItemKind::Branch && Doc.branch(Item).Kind != BranchKind::Of) {
      Out.key(nameOf(Doc.branch(Item).Kind));
    } else {
      Out.lineBreak(Open.size() + 1);
      if (!unpackedHints(Item) && Foretold.empty() && !WroteAbbreviation &&
          Out.compactValue([&](char *At) { return Usual.item(Item, At); }))
        return false;
      if (Kind != ItemKind::Block) {
        Out.beginObject();
        fields(Item);
        if (Doc.after(Item) == Item.next() && Kind != ItemKind::Branch) {
          Out.endObject();
          return false;
        }
        if (Kind == ItemKind::Case && !isAlternative(Item.next()))
          return true;
        Out.key(Kind == ItemKind::Case     ? "of"
                : Kind == ItemKind::Branch ? "then"
                                           : "where");
      }
    }
    Out.beginArray();
    return true;
  }

  void end(ItemId Item) {
    ItemKind Kind = Doc.kind(Item);
    if (Kind != ItemKind::Case)
      Out.endArray();
    if (Kind == ItemKind::Branch ? isAlternative(Item)
                                 : Kind != ItemKind::Block)
      Out.endObject();
    // The last branch of `of` also ends that array.
    if (isAlternative(Item) && (Doc.after(Item) == Doc.after(Open.back()) ||
                                !isAlternative(Doc.after(Item))))
      Out.endArray();
  }

  bool isAlternative(ItemId Item) const {
    return Doc.kind(Item) == ItemKind::Branch &&
           Doc.branch(Item).Kind == BranchKind::Of;
  }

  void fields(ItemId Item) {
    switch (ItemKind Kind = Doc.kind(Item)) {
    case ItemKind::Block:
      break;
    case ItemKind::Equation:
    case ItemKind::Call:
    case ItemKind::Undecided:
    case ItemKind::Substitution:
      typesField(tagOf(Kind),
                 {Doc.equation(Item).Found, Doc.equation(Item).Expected});
      if (Kind == ItemKind::Substitution)
        objectsField(Out, "with", Doc.rewrites(Item), [&](const Rewrite &Rule) {
          pattern(Rule.Head, Rule.Variables);
          Out.key("by");
          type(Rule.By);
        });
      break;
    case ItemKind::Case:
      Out.key("case");
      type(Doc.subject(Item));
      break;
    case ItemKind::Branch:
      pattern(Doc.branch(Item).Head, Doc.branch(Item).Variables);
      break;
    case ItemKind::Exists:
    case ItemKind::Forall:
      variablesField(tagOf(Kind), Doc.bound(Item));
      break;
    case ItemKind::Instantiation:
      typedName("inst", Doc.instantiation(Item).Name,
                Doc.instantiation(Item).Type);
      break;
    case ItemKind::Def: {
      const Binding &Bound = Doc.binding(Doc.scheme(Item).Bindings.front());
      typedName("def", Bound.Name, Bound.Type);
      quantifiers(Doc.scheme(Item));
      break;
    }
    case ItemKind::Let:
      objectsField(Out, "let", Doc.scheme(Item).Bindings, [&](BindingId Bound) {
        typedName("name", Doc.binding(Bound).Name, Doc.binding(Bound).Type);
        spanField(Out, Doc.binding(Bound).At);
      });
      quantifiers(Doc.scheme(Item));
      break;
    case ItemKind::Class:
      classDeclaration(Doc.classOf(Item));
      break;
    case ItemKind::False:
      stringField(Out, "false", Doc.message(Item));
      if (!Doc.notes(Item).empty())
        notesField(Out, Doc.notes(Item));
      break;
    case ItemKind::Holds:
    case ItemKind::Assume:
    case ItemKind::Instance:
      predicate(tagOf(Kind), Doc.predicate(Item));
      if (Kind == ItemKind::Instance)
        quantifiers(Doc.scheme(Item));
      break;
    }
    if (Doc.isFlagged(Item))
      flagField(flagOf(Doc.kind(Item)), true);
    spanField(Out, Doc.span(Item));
    if (const Hints *Left = unpackedHints(Item);
        Left || WroteAbbreviation || !Foretold.empty())
      hintsField(Item, Left ? *Left : Hints());
  }

  void flagField(StringRef Key, bool IsSet) {
    if (!IsSet)
      return;
    Out.key(Key);
    Out.boolean(true);
  }

  void pattern(ConstructorId Head, ArrayRef<VarId> Variables) {
    Out.key("is");
    Out.beginArray();
    constructorName(Head);
    for (VarId Variable : Variables)
      variable(Variable);
    Out.endArray();
  }

  void predicate(StringRef Tag, const Predicate &Stated) {
    typesField(Tag, Stated.Arguments);
    const Relation &Of = Doc.relation(Stated.Of);
    stringField(Out, "domain", Doc.text(Of.Domain));
    if (Of.Label)
      stringField(Out, "label", Doc.text(Of.Label));
    if (Stated.Unresolved)
      stringField(Out, "unresolved", Doc.text(Stated.Unresolved));
  }

  void classDeclaration(const ClassDeclaration &Declared) {
    const Relation &Of = Doc.relation(Declared.Of);
    stringField(Out, "class", Doc.text(Of.Label));
    if (Doc.text(Of.Domain) != ClassDeclaration::DefaultDomain)
      stringField(Out, "domain", Doc.text(Of.Domain));
    if (!Declared.Supers.empty())
      arrayField(Out, "super", Declared.Supers,
                 [&](NameId Super) { Out.string(Doc.text(Super)); });
    if (!Declared.Defaults.empty())
      typesField("defaults", Declared.Defaults);
  }

  void quantifiers(const Scheme &Head) {
    if (!Head.Variables.empty())
      variablesField("vars", Head.Variables);
    if (!Head.Rigid.empty())
      variablesField("rigid", Head.Rigid);
    if (Head.Mode != Generalize::All)
      stringField(Out, "generalize", nameOf(Head.Mode));
  }

  /// Null if there are none.
  const Hints *unpackedHints(ItemId Item) const {
    HintsId Hinted = Doc.tables().Items[Item.index()].Hinted;
    if (!Hinted)
      return nullptr;
    return Packs && Doc.span(Item) ? Packed.leftOf(Hinted)
                                   : &Doc.tables().AllHints[Hinted.index()];
  }

  LLVM_ATTRIBUTE_NOINLINE void hintsField(ItemId Item, const Hints &Hinted) {
    SmallVector<TypeId> Shown;
    if (std::exchange(WroteAbbreviation, false) && takesShown(Doc.kind(Item)))
      appendTypesOf(Doc, Item, Shown);
    while (!Shown.empty() && !hasAbbreviation(Shown.back()))
      Shown.pop_back();
    bool Foretells = !Foretold.empty() && Doc.kind(Item) != ItemKind::Branch;
    if (Hinted == Hints() && Shown.empty() && !Foretells)
      return;
    Out.key("hints");
    Out.beginObject();
    for (auto [Key, Text] :
         {std::pair("kind", Hinted.Kind), std::pair("role", Hinted.Role),
          std::pair("note", Hinted.Note),
          std::pair("headline", Hinted.Headline),
          std::pair("hole", Hinted.Hole), std::pair("cause", Hinted.Cause)})
      if (Text)
        stringField(Out, Key, Doc.text(Text));
    if (Hinted.Notes)
      notesField(Out, Doc.notes(Hinted.Notes));
    if (!Shown.empty())
      arrayField(Out, "shown", Shown, [&](TypeId Type) {
        hasAbbreviation(Type) ? hintedType(Type, /*IsPattern=*/false)
                              : Out.null();
      });
    flagField("hidden", Hinted.IsHidden);
    if (Foretells)
      foretell();
    Out.endObject();
  }

  void foretell() {
    Out.key("covariant");
    Out.beginObject();
    for (const auto &[Name, Covariant] : Foretold) {
      Out.textKey(Doc.text(Name));
      Out.beginArray();
      for (bool Is : Covariant)
        Out.boolean(Is);
      Out.endArray();
    }
    Out.endObject();
    Foretold.clear();
  }

  LLVM_ATTRIBUTE_ALWAYS_INLINE void constructorName(ConstructorId Head) {
    if (LLVM_UNLIKELY(!IsMentioned[Head.index()]))
      firstMention(Head);
    Out.string(Doc.name(Head));
  }

  LLVM_ATTRIBUTE_NOINLINE void firstMention(ConstructorId Head) {
    IsMentioned.set(Head.index());
    const Constructor &Is = Doc.constructor(Head);
    auto Declared = Doc.tables().FactsByName.find(Is.Name);
    if (Declared == Doc.tables().FactsByName.end())
      return;
    const auto &Covariant = Doc.facts()[Declared->second].second.Covariant;
    if (Covariant && Covariant->size() == Is.Arity)
      Foretold.emplace_back(Is.Name, *Covariant);
  }

  LLVM_ATTRIBUTE_ALWAYS_INLINE void typedName(StringRef Key, NameId Name,
                                              TypeId Type) {
    stringField(Out, Key, Doc.text(Name));
    Out.key("type");
    type(Type);
  }

  void typesField(StringRef Key, ArrayRef<TypeId> Types) {
    arrayField(Out, Key, Types, [&](TypeId Type) { type(Type); });
  }

  void variablesField(StringRef Key, ArrayRef<VarId> Variables) {
    arrayField(Out, Key, Variables,
               [&](VarId Variable) { variable(Variable); });
  }

  LLVM_ATTRIBUTE_ALWAYS_INLINE void variable(VarId Variable) {
    if (detail::Spelling Written = Doc.tables().Variables[Variable.index()];
        LLVM_LIKELY(!Written.isName()))
      Out.number(Written.value());
    else
      spelling(Doc.spelling(Variable));
  }

  void spelling(std::variant<uint64_t, StringRef> Spelt) {
    if (const uint64_t *Number = std::get_if<uint64_t>(&Spelt))
      Out.number(*Number);
    else
      Out.string(std::get<StringRef>(Spelt));
  }

  LLVM_ATTRIBUTE_ALWAYS_INLINE void type(TypeId Root) {
    Root.isVariable() ? variable(Root.variable()) : constructedType(Root);
  }

  void constructedType(TypeId Root) {
    for (OpenType Inner = beginType(Root);;) {
      if (!Inner.Unwritten.empty()) {
        TypeId Next = Inner.Unwritten.front();
        Inner.Unwritten = Inner.Unwritten.drop_front();
        if (Next.isVariable())
          variable(Next.variable());
        else
          OuterTypes.push_back(std::exchange(Inner, beginType(Next)));
      } else if (LLVM_UNLIKELY(Inner.Fields)) {
        Inner = continueRow(Inner);
      } else {
        Inner.IsRow ? Out.endObject() : Out.endArray();
        if (OuterTypes.empty())
          return;
        Inner = OuterTypes.pop_back_val();
      }
    }
  }

  LLVM_ATTRIBUTE_ALWAYS_INLINE OpenType beginType(TypeId Type) {
    const Constructor &Head = Doc.constructor(Doc.head(Type));
    if (LLVM_UNLIKELY(Head.isRow()))
      return beginRow(Type);
    WroteAbbreviation |= IsAbbreviated[Type.termIndex()];
    Out.beginArray();
    constructorName(Doc.head(Type));
    return {Doc.arguments(Type)};
  }

  OpenType beginRow(TypeId Type) {
    Out.beginObject();
    if (Doc.constructor(Doc.head(Type)).Kind == ConstructorKind::Every) {
      Out.key("every");
      return {Doc.arguments(Type), /*IsRow=*/true};
    }
    Out.key("row");
    Out.beginObject();
    return {{}, /*IsRow=*/true, Type};
  }

  /// Writes the next field's label, or ends the fields and goes on to the rest.
  /// The reader sorts an object's labels, so one has only those that are in
  /// order.
  OpenType continueRow(OpenType Row) {
    auto KindOf = [&](TypeId Type) {
      return Type.isVariable() ? ConstructorKind::Plain
                               : Doc.constructor(Doc.head(Type)).Kind;
    };
    TypeId Next = Row.Fields;
    if (KindOf(Next) == ConstructorKind::Field &&
        (!Row.Latest ||
         Doc.name(Doc.head(Row.Latest)) < Doc.name(Doc.head(Next)))) {
      Out.textKey(Doc.name(Doc.head(Next)));
      return {Doc.arguments(Next).take_front(), /*IsRow=*/true,
              Doc.arguments(Next).back(), Next};
    }
    Out.endObject();
    if (KindOf(Next) == ConstructorKind::EmptyRow)
      return {{}, /*IsRow=*/true};
    Out.key("rest");
    // The first field is always written, so the rest follows one.
    return {Doc.arguments(Row.Latest).take_back(), /*IsRow=*/true};
  }

  Encoder Out;
  bool Packs;
  /// That of the latest call.
  Document Doc{nullptr};
  bool HasBegun = false, IsLong = false;
  PackedHints Packed;
  OffsetMap Units{{}};
  detail::Table<ItemId> Open;
  detail::Table<OpenType> OuterTypes;
  /// By term, for the first Marked of the document's abbreviations.
  BitVector IsAbbreviated;
  size_t Marked = 0;
  /// In the types of the current item.
  bool WroteAbbreviation = false;
  /// By constructor. All are set in a document that is not long.
  BitVector IsMentioned;
  UsualItemWriter Usual{Doc, IsAbbreviated, IsMentioned};
  /// For the next item that can have hints.
  std::vector<std::pair<NameId, std::vector<bool>>> Foretold;
};

} // namespace

DocumentWriter::DocumentWriter(raw_ostream &OS, Serialization Form,
                               bool IsOnlyReader)
    : IsOnlyReader(IsOnlyReader) {
  bool IsPretty = Form == Serialization::PrettyJSON;
  if (Form == Serialization::CBOR)
    Own = std::make_unique<Writer<CBOREncoder>>(/*Packs=*/true, OS);
  else
    Own = std::make_unique<Writer<JSONEncoder>>(/*Packs=*/!IsPretty, OS,
                                                IsPretty);
}

DocumentWriter::~DocumentWriter() = default;

void DocumentWriter::follow(const Document &SoFar) {
  Own->write(SoFar, Unwritten ? Unwritten : SoFar.ownItems().front());
  if (!IsOnlyReader)
    Unwritten = SoFar.items().limit();
}

void DocumentWriter::finish(const Document &Whole) {
  follow(Whole);
  Own->finish();
  // The encoder keeps some bytes until it ends.
  Own.reset();
}

void writeDocument(const Document &Doc, raw_ostream &OS, Serialization Form) {
  DocumentWriter(OS, Form).finish(Doc);
}

} // namespace prenex
