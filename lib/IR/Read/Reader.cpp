//===- Reader.cpp - A document from JSON or CBOR --------------------------===//

#include "IR/Read/Reader.h"

#include "IR/Document/Paths.h"
#include "IR/Read/Assembler.h"
#include "IR/Read/Decoders.h"
#include "IR/Read/Locator.h"
#include "IR/Read/Sniff.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex {
namespace {

/// The error for \p Message, placed at \p Path or else \p At; but a document
/// of a newer version is refused for that alone.
Error refuse(Encoded Input, StringRef Name, std::string Message,
             std::optional<StringRef> Path, Span At = {}) {
  Source File{Name.str(), std::nullopt};
  if (!Input.IsCBOR)
    File.Text = Input.Bytes.str();
  StringRef Text = Input.IsCBOR ? "" : Input.Bytes;

  Locator ForVersion(Text, "/version");
  Input.decode(ForVersion);
  if (ForVersion.version() > NewestVersion) {
    Message = "the document has version " + utostr(ForVersion.version()) +
              ", and this Prenex reads up to version " + utostr(NewestVersion) +
              "; a newer Prenex is needed";
    At = ForVersion.found();
  } else if (Path) {
    Locator ForFlaw(Text, *Path);
    Input.decode(ForFlaw);
    At = ForFlaw.found();
  }
  return inputError({std::move(Message), At}, File);
}

Error read(detail::Tables &T, Verifier &Scopes, Encoded Input,
           const ReadOptions &Options,
           function_ref<std::optional<Flaw>()> Check) {
  auto Malformed = [&](const Flaw &What) {
    return refuse(Input, Options.Name, describe(What), What.Path);
  };
  // The size of a document that is still arriving can only be guessed.
  constexpr size_t GuessedSize = 32 << 20;
  Assembler Events(T, Input.More ? GuessedSize : Input.Bytes.size(),
                   Options.Limit.Depth);
  if (std::optional<SyntaxError> Bad = Input.decode(Events)) {
    // Its generator has failed, and has said why. Quoting would bury that.
    constexpr size_t LongerThanByHand = 16 << 10;
    if (Bad->Cause == CutOff && Input.Bytes.size() > LongerThanByHand)
      return inputError({describe({"", Bad->Cause})},
                        Source{Options.Name, std::nullopt});
    auto Offset = static_cast<uint32_t>(Bad->Offset);
    return refuse(Input, Options.Name, describe({"", Bad->Cause}), std::nullopt,
                  {Offset, Offset});
  }
  if (const std::optional<Flaw> &What = Events.flaw())
    return Events.isTooDeep()
               ? refuse(Input, Options.Name, What->Cause, What->Path)
               : Malformed(*What);
  Scopes.begin(Events.version());
  std::optional<Flaw> What = Scopes.all();
  if (!What)
    What = Check();
  return What ? Malformed(*What) : Error::success();
}

Error tooLarge(const ReadOptions &Options) {
  return inputError({"the document is larger than the limit of 2 GiB"},
                    Source{Options.Name, std::nullopt});
}

/// \p Read is given what readInto takes.
template <typename Function>
Expected<Document> readAlone(const ReadOptions &Options, Function Read) {
  auto Owned = std::make_unique<detail::Tables>();
  detail::Tables &T = *Owned;
  Document Doc(std::move(Owned));
  Verifier Scopes(T, VariableUses::Spelt);
  if (Error Failure = Read(T, Scopes, [&] {
        return Options.Check ? Options.Check(Doc) : std::nullopt;
      }))
    return Failure;
  return Doc;
}

} // namespace

bool decodeJSONString(StringRef Token, std::string &Decoded) {
  nlohmann::json Value = nlohmann::json::parse(
      Token.begin(), Token.end(), nullptr, /*allow_exceptions=*/false);
  if (Value.is_string())
    Decoded = std::move(Value.get_ref<std::string &>());
  return Value.is_string();
}

Error readInto(detail::Tables &T, Verifier &Scopes, StringRef Bytes,
               const ReadOptions &Options,
               function_ref<std::optional<Flaw>()> Check) {
  Source Unquoted{Options.Name, std::nullopt};
  if (Bytes.size() >= INT32_MAX)
    return tooLarge(Options);
  if (startsAsCBOR(Bytes))
    return read(T, Scopes, {Bytes, /*IsCBOR=*/true}, Options, Check);

  // UTF-8 is read in place. Only UTF-16 has these bytes at its start.
  Source Transcoded;
  if (Bytes.take_front(2).find_first_of(StringRef("\0\xFE", 2)) !=
      StringRef::npos) {
    if (Error Failure = decodeSource(Options.Name, Bytes).moveInto(Transcoded))
      return Failure;
    Bytes = *Transcoded.Text;
  }
  Bytes.consume_front("\xEF\xBB\xBF");
  if (Bytes.ltrim().empty())
    return inputError({"the input is empty: there is no document to read"},
                      Unquoted);
  return read(T, Scopes, {Bytes, /*IsCBOR=*/false}, Options, Check);
}

Expected<Document> readDocument(StringRef Bytes, const ReadOptions &Options) {
  return readAlone(Options,
                   [&](detail::Tables &T, Verifier &Scopes, auto Check) {
                     return readInto(T, Scopes, Bytes, Options, Check);
                   });
}

Expected<Document> readArriving(MoreBytes More, const ReadOptions &Options) {
  constexpr size_t LongDocument = 256 << 10;
  StringRef Bytes;
  bool IsOpen = true;
  // Input ends at the first byte that no offset could name.
  auto Bounded = [&](StringRef &All) {
    IsOpen = IsOpen && More(All) && All.size() < INT32_MAX;
    Bytes = All = All.take_front(INT32_MAX);
    return IsOpen;
  };
  auto CanStart = [&] {
    return Bytes.size() >= LongDocument &&
           (startsAsCBOR(Bytes) ||
            startsAsJSONObject(Bytes.take_front(LongDocument)));
  };
  while (Bounded(Bytes) && !CanStart())
    ;
  if (!IsOpen)
    return readDocument(Bytes, Options);
  return readAlone(Options, [&](detail::Tables &T, Verifier &Scopes,
                                auto Check) {
    Error Failure =
        read(T, Scopes, {Bytes, startsAsCBOR(Bytes), Bounded}, Options, Check);
    if (Bytes.size() < INT32_MAX)
      return Failure;
    consumeError(std::move(Failure));
    return tooLarge(Options);
  });
}

} // namespace prenex
