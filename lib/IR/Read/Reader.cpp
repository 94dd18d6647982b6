//===- Reader.cpp - A document from JSON or CBOR --------------------------===//

#include "IR/Read/Reader.h"

#include "IR/Document/Paths.h"
#include "IR/Read/Arrival.h"
#include "IR/Read/Assembler.h"
#include "IR/Read/Decoders.h"
#include "IR/Read/EarlyVerifier.h"
#include "IR/Read/Locator.h"
#include "IR/Read/Sniff.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace prenex {
namespace {

/// The error \p What, placed at \p Path if there is one; but a document of a
/// newer version is refused for that alone. \p Coming is null if \p Input is
/// whole.
Error refuse(Encoded Input, const Arrival *Coming, StringRef Name,
             Diagnostic What, std::optional<StringRef> Path = std::nullopt) {
  Source File{Name.str(), std::nullopt};
  if (!Input.IsCBOR)
    File.Text = Input.Bytes.str();
  StringRef Text = Input.IsCBOR ? "" : Input.Bytes;

  Locator ForVersion(Text, "/version");
  Input.decode(ForVersion);
  if (ForVersion.version() > NewestVersion) {
    What = {"the document has version " + utostr(ForVersion.version()) +
                ", and this Prenex reads up to version " +
                utostr(NewestVersion) + "; a newer Prenex is needed",
            ForVersion.found()};
  } else if (Path) {
    auto Locate = [&](StringRef Sought) {
      Locator ForFlaw(Text, Sought);
      Input.decode(ForFlaw);
      return ForFlaw.found();
    };
    std::optional<Span> At =
        Coming ? Coming->place(*Path, Locate) : Locate(*Path);
    What.At = At.value_or(Span());
    if (!At)
      What.Notes.push_back({"to see that place quoted, give the document as a "
                            "file and not through a pipe"});
  }
  return inputError(std::move(What), File);
}

/// \p Coming is null if \p Input is whole.
Error read(detail::Tables &T, Verifier &Scopes, Encoded Input,
           const ReadOptions &Options,
           function_ref<std::optional<Flaw>()> Check, Arrival *Coming = nullptr,
           Follower *Following = nullptr) {
  auto Refuse = [&](std::string Message, StringRef Path) {
    return refuse(Input, Coming, Options.Name, {std::move(Message)}, Path);
  };
  EarlyVerifier Early(T, Scopes, Following);
  auto TakeItems = [&] { Early.takeItems(); };
  // The size of a document that is still arriving can only be guessed.
  constexpr size_t GuessedSize = 32 << 20;
  Assembler Events(T, Coming ? GuessedSize : Input.Bytes.size(),
                   Options.Limit.Depth, TakeItems);
  auto More = [&](StringRef &All, size_t &Read) {
    if (!Input.IsCBOR && !Early.hasFlaw())
      Read = Coming->dropItems(Read, Events);
    bool HasMore = Coming->await();
    All = Coming->bytes().take_front(Arrival::MostBytes);
    return HasMore;
  };
  if (std::optional<SyntaxError> Bad =
          Input.decode(Events, Coming ? More : MoreBytes())) {
    // Its generator has failed, and has said why. Quoting would bury that.
    constexpr size_t LongerThanByHand = 16 << 10;
    if (Bad->Cause == CutOff && Input.Bytes.size() > LongerThanByHand)
      return inputError({describe({"", Bad->Cause})},
                        Source{Options.Name, std::nullopt});
    auto Offset = static_cast<uint32_t>(Bad->Offset);
    return refuse(Input, Coming, Options.Name,
                  {describe({"", Bad->Cause}), {Offset, Offset}});
  }
  if (const std::optional<Flaw> &What = Events.flaw())
    return Refuse(Events.isTooDeep() ? What->Cause : describe(*What),
                  What->Path);
  Early.letGo();
  Events.complete();
  std::optional<Flaw> What = Early.finish(Events.version());
  if (!What)
    What = Check();
  return What ? Refuse(describe(*What), What->Path) : Error::success();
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
  if (Bytes.size() >= Arrival::MostBytes)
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

Expected<Document> readArriving(detail::Table<char> &Bytes,
                                function_ref<bool()> Append,
                                const ReadOptions &Options, Follower *Following,
                                size_t AlwaysKept) {
  size_t LongDocument = std::min<size_t>(256 << 10, AlwaysKept);
  Arrival Coming(Bytes, Append, AlwaysKept);
  auto CanStart = [&] {
    return Bytes.size() >= LongDocument &&
           (startsAsCBOR(Coming.bytes()) ||
            startsAsJSONObject(Coming.bytes().take_front(LongDocument)));
  };
  do
    if (!Coming.await())
      return readDocument(Coming.bytes(), Options);
  while (!CanStart());
  return readAlone(
      Options, [&](detail::Tables &T, Verifier &Scopes, auto Check) {
        Error Failure =
            read(T, Scopes, {Coming.bytes(), startsAsCBOR(Coming.bytes())},
                 Options, Check, &Coming, Following);
        if (!Coming.isTooLarge())
          return Failure;
        consumeError(std::move(Failure));
        return tooLarge(Options);
      });
}

} // namespace prenex
