"""constraint-lsp, through its pipes."""

import json
import os
import pty
import re
import resource
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from running import PROGRAMS, ROOT, TOOLS, run

sys.path.append(str(ROOT / "tools" / "bench"))
from lsp_client import Client, frame, position, span

EXAMPLES = ROOT / "docs" / "examples"
DEBUGGING = os.environ.get("PRENEX_DEBUGGING") == "1"
EVERYTHING = span(0, 0, 2**31 - 1, 0)
RICH = {
    "textDocument": {
        "publishDiagnostics": {"relatedInformation": True},
        "documentSymbol": {"hierarchicalDocumentSymbolSupport": True},
    }
}


def place(text, marked):
    """The range of what stands between « and » in `marked`, a part of the ASCII `text`."""
    before, inside, after = re.split("[«»]", marked)
    start = text.index(before + inside + after) + len(before)
    ends = [text[:offset].split("\n") for offset in (start, start + len(inside))]
    return span(*(n for lines in ends for n in (len(lines) - 1, len(lines[-1]))))


class Case(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name).resolve()
        self.texts = {}

    def launch(self, *arguments, **options):
        command = [TOOLS / "constraint-lsp", *arguments]
        self.client = Client(command, cwd=self.folder, **options)
        self.addCleanup(lambda client=self.client: self.assertIn(client.close(), (0, 1)))
        return self.client

    def start(self, *arguments, capabilities=RICH, **options):
        return self.launch(*arguments, **options).initialize(capabilities)

    def uri(self, name):
        return (self.folder / name).as_uri()

    def save(self, name, text):
        (self.folder / name).parent.mkdir(exist_ok=True)
        (self.folder / name).write_text(text)
        self.texts[self.uri(name)] = text
        return self.uri(name)

    def open(self, name, text=None):
        uri = self.uri(name)
        self.texts[uri] = self.texts[uri] if text is None else text
        self.client.open(uri, self.texts[uri])
        return uri

    def rewrite(self, uri, text):
        self.texts[uri] = text
        self.client.change(uri, {"text": text})

    def close(self, uri):
        self.client.notify("textDocument/didClose", textDocument={"uri": uri})

    def published(self, uri):
        return [m["params"] for m in self.client.told if m.get("params", {}).get("uri") == uri]

    def diagnostics(self, uri):
        # A question is answered only after the latest text has been checked.
        self.client.about("documentSymbol", uri)
        latest = self.published(uri)[-1]
        self.assertEqual(latest["version"], self.client.versions[uri])
        return latest["diagnostics"]

    def messages(self, uri):
        return [each["message"] for each in self.diagnostics(uri)]

    def at(self, uri, marked):
        return {"uri": uri, "range": place(self.texts[uri], marked)}

    def query(self, method, uri, marked, **params):
        start = self.at(uri, marked)["range"]["start"]
        return self.client.about(method, uri, position=start, **params)

    def hover(self, uri, marked):
        shown = self.query("hover", uri, marked)
        return shown and shown["contents"]["value"]

    def references(self, uri, marked, declaration=True):
        return self.query("references", uri, marked, context={"includeDeclaration": declaration})

    def hinted(self, uri, within=EVERYTHING):
        """The text, with its hints in brackets."""
        lines = self.texts[uri].split("\n")
        hints = self.client.about("inlayHint", uri, range=within)
        for hint in sorted(hints, key=lambda h: -h["position"]["character"]):
            line, column = hint["position"]["line"], hint["position"]["character"]
            lines[line] = f"{lines[line][:column]}[{hint['label']}]{lines[line][column:]}"
        return "\n".join(lines)

    def assertFails(self, code, message, number=None):
        reply = self.client.response()
        self.assertEqual(reply, {"jsonrpc": "2.0", "id": number, "error": {"code": code, "message": message}})


class Protocol(Case):
    def test_from_initialize_to_exit(self):
        client = self.launch()
        client.open(self.uri("early.ml"), "let")
        self.assertFails(-32002, "the server has not been initialized", client.ask("shutdown"))
        result = client.initialize({})
        self.assertEqual(result["serverInfo"]["name"], "constraint-lsp")
        self.assertEqual(result["capabilities"]["positionEncoding"], "utf-16")
        for feature in "hover", "definition", "references", "documentSymbol", "inlayHint":
            self.assertIs(result["capabilities"][feature + "Provider"], True)
        again = client.ask("initialize", capabilities={})
        self.assertFails(-32600, "the server has been initialized already", again)
        self.assertIsNone(client.request("shutdown"))
        self.assertFails(-32600, "the server has been shut down", client.ask("shutdown"))
        client.notify("exit")
        self.assertEqual((client.process.wait(300), client.told), (0, []))

    def test_exit_without_shutdown(self):
        self.start("--stdio")
        self.client.notify("exit")
        self.assertEqual(self.client.process.wait(300), 1)

    def test_it_ends_with_the_process_of_its_client(self):
        with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as editor:
            self.launch().initialize({}, editor.pid)
        self.assertEqual(self.client.process.wait(300), 1)

    def test_it_ends_when_nobody_reads(self):
        self.start()
        self.client.output.close()
        self.client.ask("unknown")
        self.assertEqual(self.client.process.wait(300), 1)

    def test_malformed_messages(self):
        self.start()
        for body in b"", b"{", b"\xff\x00", b"[" * 200_000, b'"\\':
            self.client.write(frame(body))
            self.assertFails(-32700, "the message is not JSON")
        for body, number in [
            (b"[" * 200_000 + b"]" * 200_000, None),
            (b"3", None),
            (b'{"id": 7, "method": "shutdown"}', 7),
            (b'{"jsonrpc": "2.0", "id": "a\\"", "method": 1}', 'a"'),
            (b'{"jsonrpc": "2.0", "id": [], "method": "shutdown"}', None),
        ]:
            self.client.write(frame(body))
            self.assertFails(-32600, "this is not a JSON-RPC 2.0 message", number)
        for header in b"Length: 2", b"Content-Length: -2", b"Content-Length: 99999999999":
            self.client.write(header + b"\r\n\r\n{}")
            self.assertFails(-32700, "the header has no valid Content-Length")
        self.assertIsNone(self.client.request("shutdown"))

    def test_frames_may_be_cut_anywhere_and_have_other_fields(self):
        self.start()
        body = b'{"jsonrpc": "2.0", "id": -1, "method": "shutdown"}'
        fields = b"content-length:%d\r\nContent-Type: application/vscode-jsonrpc\r\n\r\n" % len(body)
        for byte in fields + body:
            self.client.write(bytes([byte]))
        self.assertEqual(self.client.response(), {"jsonrpc": "2.0", "id": -1, "result": None})

    def test_unknown_methods(self):
        self.start()
        self.client.notify("$/setTrace", value="off")
        self.client.notify("$/cancelRequest", id=99)
        self.client.send(id=5, result=None)
        number = self.client.ask("textDocument/rename")
        self.assertFails(-32601, "there is no request 'textDocument/rename'", number)
        self.assertEqual(self.client.told, [])

    def test_wrong_parameters(self):
        self.start()
        uri = self.open("a.ml", "let x = 1")
        number = self.client.ask("textDocument/hover", textDocument={"uri": uri}, position=position(-1, 0))
        self.assertFails(-32602, "the parameter 'position.line' is missing or not valid", number)
        number = self.client.ask("textDocument/documentSymbol", textDocument={"uri": "file:///other"})
        self.assertFails(-32602, "the buffer is not open", number)
        self.close("file:///other")
        self.client.change(uri, {"range": span(0, 5, 0, 1), "text": ""})
        self.assertEqual(self.hover(uri, "«x»"), "x : int")
        self.assertEqual(
            [m["params"]["message"] for m in self.client.told if m["method"] == "window/logMessage"],
            ["the buffer is not open", "the parameter 'range' is missing or not valid"],
        )

    def test_usage(self):
        (self.folder / "flags").write_text("-- cat")
        stray = "the editor names the files; a COMMAND goes after -- on the command line"
        for arguments, message in [
            (["a.ml"], stray),
            (["@flags"], stray),
            (["--"], "there is no COMMAND after --"),
            (["--open", "--", "cat"], "the flags of constraint-gen do not apply to a COMMAND"),
            (["--timeout=1"], "--import and --timeout need a COMMAND"),
            (["--prelude=-"], "standard input is for the editor's messages"),
        ]:
            done = run("lsp", *arguments, cwd=self.folder)
            self.assertEqual((done.returncode, done.stdout), (2, b""))
            self.assertEqual(done.stderr.decode(), f"constraint-lsp: error: {message}\n")

    def test_help(self):
        text = run("lsp", "--help").stdout.decode()
        for part in (
            "serves an editor, by the Language Server Protocol",
            "  constraint-lsp -I lib\n  constraint-lsp -- python3 tiny.py",
            "EXIT STATUS: 0 after the request shutdown, 1 without it, 2 bad usage",
        ):
            self.assertIn(part, text)

    def test_on_a_terminal_it_says_what_it_waits_for(self):
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        os.write(keyboard, b"\x04")
        done = run("lsp", input=None, stdin=terminal)
        self.assertEqual(done.stderr.decode(), "constraint-lsp: waiting for an editor's messages; see --help\n")

    @unittest.skipIf(DEBUGGING, "sanitizers need address space")
    def test_without_room_for_a_thread(self):
        for megabytes in range(6, 64):
            done = run("lsp", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (megabytes << 20,) * 2))
            if done.returncode == 2 and b"memory" not in done.stderr:
                break
        self.assertIn("the system gives no second thread", done.stderr.decode())


class Diagnostics(Case):
    def test_they_follow_the_unsaved_text(self):
        self.start()
        self.save("a.ml", "on disk")
        uri = self.open("a.ml", "let x = not 1\n")
        [error] = self.diagnostics(uri)
        related = {"location": self.at(uri, "«not»"), "message": "the expected bool comes from here"}
        self.assertEqual(
            error,
            {
                "range": span(0, 12, 0, 13),
                "severity": 1,
                "code": "clash",
                "source": "prenex",
                "message": "type mismatch: found int, expected bool",
                "relatedInformation": [related],
            },
        )
        self.client.change(uri, {"range": span(0, 12, 0, 13), "text": "tr"}, {"range": span(0, 14, 0, 14), "text": "ue"})
        self.assertEqual(self.diagnostics(uri), [])
        self.client.change(uri, {"range": span(9, 0, 9, 0), "text": "let = 1"})
        [error] = self.diagnostics(uri)
        self.assertEqual(error["range"], span(1, 4, 1, 5))
        self.assertIn("syntax error", error["message"])
        self.close(uri)
        self.client.request("shutdown")
        self.assertEqual(self.published(uri)[-1], {"uri": uri, "diagnostics": []})
        self.assertEqual([(p.name, p.read_text()) for p in self.folder.iterdir()], [("a.ml", "on disk")])

    def test_the_likeliest_mistake(self):
        text = (EXAMPLES / "digits.ml").read_text()
        self.start()
        uri = self.open("a.ml", text)
        [error] = self.diagnostics(uri)
        mistake = self.at(uri, "«digits (n / 10) :: [n mod 10]»")
        self.assertIn({"location": mistake, "message": "the mistake is most likely here"}, error["relatedInformation"])
        self.start(capabilities={})
        [error] = self.diagnostics(self.open("a.ml", text))
        self.assertNotIn("relatedInformation", error)
        self.assertIn("a.ml:3: the mistake is most likely here", error["message"])

    def test_they_are_those_of_constraint_infer(self):
        """For each sample, in a folder of its own. Any question may be asked about it."""
        self.start()
        for path in PROGRAMS:
            if "projects" in path.parts or not path.read_bytes().isascii() or b"\0" in path.read_bytes():
                continue
            with self.subTest(path=path):
                text, name = path.read_bytes().decode(), "sample" + path.suffix
                uri = self.open(name, text)
                told = [each for each in self.diagnostics(uri) if each["severity"] == 1]
                for line in range(min(text.count("\n"), 12)):
                    for method in "hover", "references":
                        self.client.about(method, uri, position=position(line, 5 + 3 * line))
                self.client.about("inlayHint", uri, range=EVERYTHING)
                self.close(uri)
                (self.folder / name).write_bytes(text.encode())
                flags = ["-I."] if path.suffix == ".ml" else []
                done = run("infer", "--format=json", *flags, name, cwd=self.folder)
                if done.returncode == 2:
                    self.assertEqual(len(told), 1)
                    continue
                errors = json.loads(done.stdout)["errors"]
                self.assertEqual([each["code"] for each in told], [each["kind"] for each in errors])
                for ours, theirs in zip(told, errors):
                    notes = ours["message"].split("\n") + [r["message"] for r in ours.get("relatedInformation", [])]
                    for note in theirs["notes"]:
                        self.assertIn(note["message"], notes)

    def test_a_limit_is_one(self):
        for flag, text in [
            ("--max-steps=5", "let f x = x + x + x + x"),
            ("--max-depth=3", "let x = ((((((1))))))"),
            ("--max-work=5", "let f x = x + x + x + x"),
            ("--max-size=1", " " * (2**20 + 1)),
        ]:
            self.start(flag)
            uri = self.open("a.ml", text)
            [message] = self.messages(uri)
            self.assertIn("raise it with " + flag.split("=")[0], message)
            self.assertIsNone(self.client.about("hover", uri, position=position(0, 4)))

    def test_the_flags_of_gen_and_solve(self):
        self.save("own.mli", "val given : int")
        self.start("--rectypes", "--open", "--error-limit=1", "--prelude=own.mli")
        self.assertEqual(self.messages(self.open("a.ml", "let self x = x x given")), [])
        self.assertEqual(self.messages(self.open("a.lam", "free 1")), [])
        told = self.diagnostics(self.open("b.ml", "let a = not 1\nlet b = not 2"))
        self.assertEqual([each["severity"] for each in told], [1, 3])
        self.assertEqual(told[1]["message"], "there may be more errors than these; see --error-limit")

    def test_of_many_edits_at_once_only_the_last_is_checked(self):
        self.start()
        uri = self.open("a.ml", "let x = 1")
        self.diagnostics(uri)
        frames, write = [], self.client.write
        self.client.write = frames.append
        for digit in "23456":
            self.rewrite(uri, "let x = not " + digit)
        self.client.write = write
        self.assertLess(len(b"".join(frames)), 4096, "a pipe takes that much whole")
        write(b"".join(frames))
        self.diagnostics(uri)
        self.assertEqual([each["version"] for each in self.published(uri)], [1, 6])

    @unittest.skipIf(DEBUGGING, "sanitizers hold on to what is freed")
    def test_memory_is_steady(self):
        self.start()
        uri, sizes = self.open("a.ml", ""), []
        for count in range(2000):
            self.rewrite(uri, f"let f{count} x = List.map succ " + ["x", "1", "("][count % 3])
            self.client.about("hover", uri, position=position(0, 4))
            sizes.append(self.client.resident_megabytes())
        self.assertLess(min(sizes[-100:]), max(sizes[:500]) + 4)


class Positions(Case):
    def test_in_each_encoding(self):
        before = '\tlet s = "é😀", '
        for encoding, column in ("utf-8", 19), ("utf-16", 16), ("utf-32", 15):
            result = self.start(capabilities={"general": {"positionEncodings": ["ebcdic", encoding, "utf-16"]}})
            self.assertEqual(result["capabilities"]["positionEncoding"], encoding)
            uri = self.open("a.ml", f"(* 😀 *)\r\nlet n = 1 (* \r *)\n{before}not n")
            n = span(3, column + 4, 3, column + 5)
            self.assertEqual([each["range"] for each in self.diagnostics(uri)], [n])
            self.assertEqual(self.client.about("hover", uri, position=n["start"])["range"], n)
            self.client.change(uri, {"range": span(3, column, 3, column + 3), "text": "abs"})
            self.assertEqual(self.diagnostics(uri), [])

    def test_past_an_end_and_inside_a_character(self):
        self.start()
        uri = self.open("a.ml", 'let s = "😀"\r\nlet n = 1')
        self.client.change(uri, {"range": span(0, 99, 0, 2**40), "text": " ^ s0"}, {"range": span(0, 10, 0, 10), "text": "é"})
        self.assertEqual([each["range"] for each in self.diagnostics(uri)], [span(0, 16, 0, 18)])

    def test_text_that_is_no_unicode_keeps_its_columns(self):
        self.start()
        uri = self.open("a.ml", '\ufefflet s = "\ud83d \\\\ud83", not 1')
        self.assertEqual([each["range"] for each in self.diagnostics(uri)], [span(0, 25, 0, 26)])
        document = {"uri": uri, "version": 1, "text": 'let s = "@", not 1'}
        message = {"jsonrpc": "2.0", "method": "textDocument/didOpen", "params": {"textDocument": document}}
        self.client.write(frame(json.dumps(message).encode().replace(b"@", b"\xe9")))
        self.assertEqual([each["range"] for each in self.diagnostics(uri)], [span(0, 17, 0, 18)])

    def test_uris(self):
        self.start()
        other = self.save("mes créations 100%/other.ml", "let n = 1")
        uri = self.open("mes créations 100%/main.ml", "let m = Other.n")
        self.assertEqual(self.query("definition", uri, "Other.«n»"), [self.at(other, "«n»")])
        # A buffer goes by the client's spelling, which may lead through a link.
        (self.folder / "lié").symlink_to("mes créations 100%")
        spelt = f"file://localhost{self.folder}/li%c3%a9/other.ml"
        self.client.open(spelt, "\nlet n = 2")
        self.assertEqual(self.query("definition", uri, "Other.«n»"), [{"uri": spelt, "range": span(1, 4, 1, 5)}])

    def test_a_buffer_without_a_file(self):
        self.start()
        uri = "untitled:Untitled-1"
        self.texts[uri] = "let a = 1 let b = a"
        self.client.open(uri, self.texts[uri])
        self.assertEqual(self.references(uri, "= «a»"), [self.at(uri, "«a»"), self.at(uri, "= «a»")])


class Hover(Case):
    TEXT = """let id x = x
let pick c a = if c then id a else 0
let first l = match l with [] -> None | h :: _ -> Some h
let rec even n = n = 0 || odd (n - 1) and odd n = even n
let guarded f = try f (); "ok" with Exit -> let s = "no" in s
module F (X : sig type t end) = struct let same (x : X.t) = x end
module I = F (Int)
let applied = I.same
let higher = List.map (if true then succ else pred)
"""

    def test_expressions_and_names(self):
        self.start()
        uri = self.open("a.ml", self.TEXT)
        for marked, shown in {
            "let «id»": "id : 'a -> 'a",
            "«let» id": "id : 'a -> 'a",
            "id «x»": "x : 'a",
            "then «id»": "id : 'a -> 'a\nUsed here as:\nint -> int",
            "else «0»": "int",
            "«if» c": "int",
            "«match»": "'a option",
            "Some «h»": "h : 'a",
            "| «h» ::": "h : 'a",
            "and «odd»": "odd : int -> bool",
            "«try»": "string",
            "«in» s": "string",
            "«if» true": "int -> int",
            "List.«map»": "List.map : ('a -> 'b) -> 'a list -> 'b list\nUsed here as:\n(int -> int) -> int list -> int list",
            "I.«same»": "I.same : X.t -> X.t\nUsed here as:\nInt.t -> Int.t",
            "«module» I": None,
        }.items():
            with self.subTest(marked):
                self.assertEqual(self.hover(uri, marked), shown)
        self.assertEqual(self.query("hover", uri, "«then»")["range"], place(self.TEXT, "«if c then id a else 0»"))

    def test_in_an_ill_typed_file(self):
        self.start()
        uri = self.open("a.ml", 'let bad n = n + "one"\nlet good c x = if c then x else x')
        self.assertEqual(self.hover(uri, '«"one"»'), "string")
        self.assertEqual(self.hover(uri, "= «n»"), "n : int")
        self.assertIsNone(self.hover(uri, "«bad»"))
        self.assertEqual(self.hover(uri, "«good»"), "good : bool -> 'a -> 'a")
        self.assertEqual(self.hover(uri, "«if»"), "'a")

    def test_from_the_last_good_document(self):
        self.start()
        uri = self.open("a.ml", "let a = 1\nlet b = a\nlet c = [a]")
        self.diagnostics(uri)
        self.rewrite(uri, "let a = 1\nlet b = a +\n\nlet c = [a]")
        self.assertIn("syntax error", self.messages(uri)[0])
        self.assertEqual(self.hover(uri, "b = «a»"), "a : int")
        self.assertIsNone(self.hover(uri, "let «c»"))
        self.assertEqual(self.references(uri, "«a» = 1", False), [self.at(uri, "b = «a»"), self.at(uri, "[«a»]")])
        self.assertEqual(self.hinted(uri), "let a[: int] = 1\nlet b[: int] = a +\n\nlet c[: int list] = [a]")

    def test_markdown_has_only_code(self):
        self.start("--", "cat", capabilities={"textDocument": {"hover": {"contentFormat": ["markdown"]}}})
        odd = ["``` # [a](b) <i>"]
        document = {"format": "prenex-constraints", "version": 1, "sources": [{"name": "a"}]}
        uri = self.open("a.json", json.dumps({**document, "constraint": [{"eq": [odd, odd], "at": [0, 1]}]}))
        self.assertEqual(
            self.query("hover", uri, "«{»")["contents"],
            {"kind": "markdown", "value": "````\n``` # [a](b) <i>\n````"},
        )


class Names(Case):
    def test_shadowing_recursion_and_patterns(self):
        self.start()
        uri = self.open("a.ml", "let x = 1\nlet rec f x = match g x with Some y -> f y | None -> x\nand g z = Some z\nlet w = f x")
        for use, definition in {
            "g «x» with": "f «x» =",
            "w = f «x»": "let «x»",
            "f «y» |": "Some «y»",
            "match «g»": "and «g»",
            "w = «f»": "rec «f»",
            "w = f«» x": "rec «f»",
        }.items():
            self.assertEqual(self.query("definition", uri, use), [self.at(uri, definition)], use)
        self.assertIsNone(self.query("definition", uri, "«match»"))
        self.assertEqual(self.references(uri, "«match»"), [])
        uses = [self.at(uri, "-> «f» y"), self.at(uri, "w = «f»")]
        self.assertEqual(self.references(uri, "rec «f»", False), uses)
        self.assertEqual(self.references(uri, "-> «f» y"), [self.at(uri, "rec «f»"), *uses])

    def test_the_library_has_uses_and_no_place(self):
        self.start()
        uri = self.open("a.ml", "let a = List.rev []\nopen List\nlet b = rev a")
        self.assertIsNone(self.query("definition", uri, "«rev» a"))
        self.assertEqual(self.references(uri, "«rev» a"), [self.at(uri, "«List.rev»"), self.at(uri, "«rev» a")])

    def test_signatures_and_functors(self):
        self.start()
        text = "module F (X : sig val v : int end) = struct let ( +! ) a = a + X.v end\n"
        uri = self.open("a.ml", text + "module M = F (struct let v = 1 end)\nlet n = M.( +! ) 2")
        self.assertEqual(self.query("definition", uri, "X.«v»"), [self.at(uri, "val «v»")])
        self.assertEqual(self.query("definition", uri, "«M».("), [self.at(uri, "let «( +! )»")])
        self.assertEqual(self.references(uri, "let «v»"), [self.at(uri, m) for m in ("val «v»", "«X.v»", "let «v»")])

    def test_symbols(self):
        text = "module M = struct\n  type 't t = A | B of { f : 't }\n  let g x = let y = x in y\nend\nexception E\nlet a, b = 1, ()\n"
        self.start()
        uri = self.open("a.ml", text + "module type S = sig val v : int end")

        def outline(symbols):
            return [(s["name"], s["kind"], s.get("detail"), *outline(s["children"])) for s in symbols]

        symbols = self.client.about("documentSymbol", uri)
        self.assertEqual(
            outline(symbols),
            [
                ("M", 2, None, ("t", 10, None, ("A", 22, None), ("B", 22, None, ("f", 8, None))), ("g", 12, "'a -> 'a")),
                ("E", 22, None),
                ("a", 13, "int"),
                ("b", 13, "unit"),
                ("S", 11, None, ("v", 13, None)),
            ],
        )
        self.assertEqual(symbols[0]["range"], span(0, 0, 3, 3))
        self.assertEqual(symbols[0]["children"][0]["selectionRange"], place(text, "'t «t»"))
        self.start(capabilities={})
        flat = self.client.about("documentSymbol", self.open("a.ml", text))
        self.assertEqual(flat[5], {"name": "g", "kind": 12, "location": self.at(uri, "«g x = let y = x in y»"), "containerName": "M"})

    def test_hints_are_for_what_is_not_annotated(self):
        hinted = """let a[: int] = 1
let b : int = 2
let f[: int -> int] x : int = let y[: int] = x in y
let g (x : int) ~(l : int) : int = x + l
let (c : int), d[: string] = 1, ""
let p : 'a. 'a -> 'a = fun x -> x
let r[: '_a list ref] = ref []
let s[: '_b list ref] = ref []
let broken = not 1
external e : int -> int = "e"
"""
        self.start()
        text = re.sub(r"\[:.*?\]", "", hinted)
        uri = self.open("a.ml", text)
        self.assertEqual(self.hinted(uri), hinted)
        self.assertEqual(self.hinted(uri, span(0, 0, 1, 0)), text.replace("a =", "a[: int] =", 1))

    def test_a_long_hint_is_cut_short(self):
        self.start()
        [hint] = self.client.about("inlayHint", self.open("a.ml", "let t = 0" + ", 0" * 30), range=EVERYTHING)
        self.assertEqual(hint["label"], ": " + ("int * " * 30)[:80] + "...")

    def test_deep_nesting(self):
        self.start()
        uri = self.open("a.ml", "module M = struct " * 300 + "let x = " + "if true then 1 else " * 20_000 + "2" + " end" * 300)
        self.assertEqual(self.hover(uri, "«if» true then 1 else 2"), "int")
        self.assertEqual(json.dumps(self.client.about("documentSymbol", uri)).count('"name"'), 301)

    def test_lambda_and_affine(self):
        self.start()
        uri = self.open("a.lam", "let id = \\x. x;\nlet n : Nat = id 1;\nid true")
        self.assertEqual(self.hover(uri, "«id» true"), "id : 'a -> 'a\nUsed here as:\nBool -> Bool")
        self.assertEqual(self.query("definition", uri, ". «x»"), [self.at(uri, "\\«x»")])
        self.assertEqual(self.references(uri, "«id» 1"), [self.at(uri, m) for m in ("«id» =", "«id» 1", "«id» true")])
        self.assertEqual(self.hinted(uri).split("\n")[:2], ["let id[: 'a -> 'a] = \\x. x;", "let n : Nat = id 1;"])
        uri = self.open("a.aff", (EXAMPLES / "pairs.aff").read_text())
        self.assertEqual(self.messages(uri), ["the affine variable 'x' is used twice"])
        self.assertEqual(self.query("definition", uri, "in «b»"), [self.at(uri, "* «b» =")])
        self.assertEqual([s["name"] for s in self.client.about("documentSymbol", uri)], ["swap", "either", "both"])


class Projects(Case):
    def shop(self):
        names = "main.ml", "lib/stock.ml", "lib/stock.mli"
        return [self.save(name, (EXAMPLES / "shop" / name).read_text()) for name in names]

    def test_definitions_and_references_across_units(self):
        main, body, interface = self.shop()
        self.save("unparsed.ml", "let count = (")
        self.save("unrelated.ml", "let count = 1")
        self.start("-I", "lib", "-I", ".")
        uses = [self.at(body, "(«count» stock"), self.at(main, "«Stock.count»")]
        everywhere = [self.at(body, "let «count»"), uses[0], self.at(interface, "val «count»"), uses[1]]
        for name, marked in ("lib/stock.ml", "let «count»"), ("lib/stock.mli", "val «count»"), ("main.ml", "Stock.«count»"):
            uri = self.open(name)
            self.assertEqual(self.diagnostics(uri), [])
            self.assertEqual(self.references(uri, marked), everywhere, name)
            self.assertEqual(self.references(uri, marked, False), uses, name)
            self.close(uri)
        self.open("main.ml")
        self.assertEqual(self.query("definition", main, "«empty»"), [self.at(interface, "val «empty»")])
        self.assertIn("let stock[: Stock.t] =", self.hinted(main))
        self.open("lib/stock.mli")
        self.assertEqual(self.hover(interface, "«empty»"), "empty : t")

    def test_other_buffers_are_seen(self):
        self.start(capabilities={"workspace": {"inlayHint": {"refreshSupport": True}}})
        self.save("other.ml", "let n = 1")
        main = self.open("main.ml", "let m = Other.n + Fresh.k")
        self.assertIn("unbound module 'Fresh'", self.messages(main)[0])
        fresh = self.open("fresh.ml", "let k = Other.n")
        self.assertEqual(self.messages(main), [])
        other = self.open("other.ml")
        self.rewrite(other, "\nlet n = true")
        self.assertIn("found bool, expected int", self.messages(main)[0])
        self.assertEqual(self.hinted(fresh), "let k[: bool] = Other.n")
        self.assertIn("workspace/inlayHint/refresh", [m["method"] for m in self.client.told])
        self.assertEqual(self.references(other, "«n»", False), [self.at(fresh, "«Other.n»"), self.at(main, "«Other.n»")])
        self.close(other)
        self.assertEqual(self.messages(main), [])

    def test_changes_on_disk_are_seen(self):
        self.start()
        main = self.open("main.ml", "let m = Other.n")
        self.diagnostics(main)
        for value, method in ("1", "workspace/didChangeWatchedFiles"), ("()", "textDocument/didSave"):
            self.save("other.ml", "let n = " + value)
            self.client.notify(method)
            self.assertEqual(self.hover(main, "«m»"), "m : int" if value == "1" else "m : unit")

    def test_an_error_in_another_file(self):
        self.start()
        other = self.save("other.ml", "let n = )")
        main = self.open("main.ml", "\nlet m = Other.n")
        [error] = self.diagnostics(main)
        self.assertEqual(error["range"]["start"], position(1, 8))
        self.assertIn("other.ml: syntax error", error["message"])
        self.assertEqual(error["relatedInformation"][0]["location"], self.at(other, "«)»"))
        (self.folder / "other.mli").mkdir()
        self.rewrite(main, "let m = Other.n")
        self.assertIn("other.mli: cannot read it", self.messages(main)[0])


class Commands(Case):
    def start_scripted(self, *flags, **options):
        """The buffer is a shell script, which the command runs."""
        self.copies = self.folder / "copies"
        self.copies.mkdir(exist_ok=True)
        self.start(*flags, "--", "sh", env={**os.environ, "TMPDIR": str(self.copies)}, **options)

    def hang(self):
        """Returns once the command and a child of it hang, with a pipe that ends when they do."""
        os.mkfifo(self.folder / "alive")
        uri = self.open("a.sh", "exec 3> alive; echo >&3; tail -f /dev/null & wait")
        alive = open(self.folder / "alive")
        self.addCleanup(alive.close)
        os.unlink(self.folder / "alive")
        self.assertEqual(alive.readline(), "\n")
        return uri, alive

    WELL = """echo '{"format": "prenex-constraints", "version": 1, "constraint": []}'"""

    def test_the_tutorials_language(self):
        self.start("--", sys.executable, EXAMPLES / "tiny.py")
        uri = self.open("a b.tiny", (EXAMPLES / "bad.tiny").read_text())
        [error] = self.diagnostics(uri)
        self.assertEqual(error["range"], self.at(uri, "«true»")["range"])
        self.assertEqual(error["relatedInformation"][0]["location"], self.at(uri, "id «1»"))
        self.rewrite(uri, (EXAMPLES / "good.tiny").read_text())
        self.assertEqual(self.hover(uri, "«id» true"), "id : 'a -> 'a\nUsed here as:\nbool -> bool")
        self.assertEqual(self.query("definition", uri, "f «once»"), [self.at(uri, "let «once»")])
        self.assertIsNone(self.query("definition", uri, "«pair»"))
        self.assertEqual(self.references(uri, "«id» 1", False), [self.at(uri, "«id» 1"), self.at(uri, "«id» true")])
        self.assertIn("let once[: 'a] =", self.hinted(uri))
        self.assertEqual([s["name"] for s in self.client.about("documentSymbol", uri)], ["id", "both", "twice"])
        self.rewrite(uri, "let a = 1\nlet b = )")
        [error] = self.diagnostics(uri)
        self.assertEqual((error["range"], error["message"]), (span(1, 8, 1, 9), "expected a term"))

    def test_it_gets_a_private_copy_and_no_shell(self):
        script = 'import os, sys; p = sys.argv[-1]; sys.exit(f"{sys.argv[1:-1]} {os.path.basename(p)} '
        script += '{os.stat(os.path.dirname(p)).st_mode:o} {open(p).read()} {sys.stdin.read()!r} {os.remove(p)} {p}")'
        self.start("--", sys.executable, "-c", script, "$HOME; *", "--help")
        self.save("$(x) é.lang", "saved")
        [error] = self.diagnostics(self.open("$(x) é.lang", "unsaved"))
        told = f"['$HOME; *', '--help'] $(x) é.lang 40700 unsaved '' None {self.folder}/$(x) é.lang"
        self.assertEqual(error["message"].split("\n")[1], told)
        self.assertEqual((self.folder / "$(x) é.lang").read_text(), "saved")

    def test_places_on_standard_error(self):
        self.start_scripted()
        say = '\n#\té😀 here\necho "$0:{}" >&2; echo "$0:1:1: note: and this" >&2; exit 2'
        for line, at in ("2:6: error: wrong", span(1, 6, 1, 7)), ("2: wrong", span(1, 0, 1, 10)):
            uri = self.open("a.sh", say.format(line))
            [error] = self.diagnostics(uri)
            self.assertEqual((error["range"], error["message"]), (at, "wrong"))
            self.assertEqual([r["message"] for r in error["relatedInformation"]], ["and this"])

    def test_after_each_failure_the_server_goes_on(self):
        self.start_scripted("--max-size=1", "--timeout=0")
        uri = self.open("a.sh", "")
        for script, message in {
            "echo other.sh:1:1: no >&2; exit 3": "'sh' gave no document, and exited with status 3\nother.sh:1:1: no",
            "true": "'sh' gave no document, and exited with status 0",
            "seq 99999 >&2; printf '\\377\\033' >&2; false": "\n99999\n\ufffd\\u{1B}",
            "kill -USR1 $$": f"'sh' was ended by signal {signal.SIGUSR1.value}",
            "echo nonsense": "'sh' wrote something that is not a constraint document\n",
            "yes": "'sh' writes more than the limit of 1 MiB; raise it with --max-size",
        }.items():
            self.rewrite(uri, script)
            [error] = self.diagnostics(uri)
            self.assertIn(message, error["message"])
            self.assertEqual(error["range"], span(0, 0, 0, len(script)))
            self.rewrite(uri, "tail -f /dev/null & " + self.WELL)
            self.assertEqual(self.diagnostics(uri), [])
        self.assertEqual(list(self.copies.iterdir()), [])

    def test_one_that_hangs_is_ended(self):
        self.start_scripted("--timeout=1")
        uri = self.open("a.sh", "tail -f /dev/null")
        self.assertEqual(self.messages(uri), ["'sh' takes longer than the limit of 1 s; raise it with --timeout"])
        self.assertIsNone(self.client.request("shutdown"))

    def test_one_that_cannot_be_run(self):
        self.start("--", "./missing")
        self.assertEqual(self.messages(self.open("a", "")), ["'./missing' cannot be started: No such file or directory"])
        self.start("--", "cat", env={**os.environ, "TMPDIR": str(self.folder / "missing")})
        self.assertEqual(
            self.messages(self.open("a", "")), ["cannot write a temporary copy of this buffer: No such file or directory"]
        )

    def test_stale_work_is_dropped(self):
        self.start_scripted("--timeout=0")
        uri, alive = self.hang()
        first, second = (self.client.ask("textDocument/documentSymbol", textDocument={"uri": uri}) for _ in "12")
        self.client.notify("$/cancelRequest", id=second)
        self.assertFails(-32800, "the request was cancelled", second)
        self.rewrite(uri, self.WELL)
        self.assertFails(-32801, "the buffer has changed", first)
        self.assertEqual(alive.read(), "")
        self.assertEqual(self.diagnostics(uri), [])
        self.assertEqual([each["version"] for each in self.published(uri)], [2])

    def test_closing_a_buffer_ends_its_command(self):
        self.start_scripted("--timeout=0")
        uri, alive = self.hang()
        number = self.client.ask("textDocument/documentSymbol", textDocument={"uri": uri})
        self.close(uri)
        self.assertFails(-32801, "the buffer has been closed", number)
        self.assertEqual(alive.read(), "")

    def test_nothing_outlives_the_server(self):
        for end in Client.close, lambda client: client.process.terminate():
            self.start_scripted("--timeout=0")
            _, alive = self.hang()
            end(self.client)
            self.assertEqual((self.client.process.wait(300), alive.read()), (1, ""))
            self.assertEqual(list(self.copies.iterdir()), [])

    def test_other_units_and_other_line_ends(self):
        text = "é😀\r\nab ?x"
        for source, at in [
            ({"offsets": "utf-16"}, [8, 10]),
            ({"offsets": "characters", "text": text.replace("\r", "")}, [6, 8]),
        ]:
            hole = {"eq": [["int"], ["int"]], "at": at, "hints": {"hole": "?x"}}
            document = {"format": "prenex-constraints", "version": 2, "sources": [{"name": "s", **source}], "constraint": [hole]}
            self.save("made.json", json.dumps(document))
            self.start("--", "sh", "-c", "cat made.json")
            uri = self.open("a", text)
            [told] = self.diagnostics(uri)
            self.assertEqual((told["range"], told["severity"], told["message"]), (span(1, 3, 1, 5), 3, "hole ?x : int"))
            self.assertEqual(self.client.about("hover", uri, position=position(1, 3))["range"], span(1, 3, 1, 5))

    def test_imports(self):
        head = {"format": "prenex-constraints", "version": 1}
        self.save("lib.json", json.dumps({**head, "constraint": [{"def": "format", "type": ["int"]}]}))
        self.start("--import=lib.json", "--", "cat")
        use = {"inst": "format", "type": ["int"], "at": [2, 8]}
        uri = self.open("a.json", json.dumps({**head, "sources": [{"name": "a"}], "constraint": [use]}))
        self.assertEqual(self.diagnostics(uri), [])
        self.assertEqual(self.hover(uri, "«format»"), "format : int")
        (self.folder / "lib.json").unlink()
        self.client.notify("workspace/didChangeWatchedFiles")
        self.assertIn("lib.json: cannot read it", self.messages(uri)[0])


unittest.main()
