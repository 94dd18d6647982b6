"""Holds real documents, results and traces against the JSON Schemas."""

import json
import unittest

from jsonschema import Draft202012Validator
from running import PROGRAMS, ROOT, run, samples


def load(name):
    schema = json.loads((ROOT / "docs" / "schemas" / f"{name}.schema.json").read_text())
    Draft202012Validator.check_schema(schema)
    return schema


def closed(schema):
    """Users must allow for new keys; we must not write one that is not listed."""
    if isinstance(schema, list):
        return [closed(part) for part in schema]
    if not isinstance(schema, dict):
        return schema
    result = {key: closed(part) for key, part in schema.items()}
    if schema.get("type") == "object":
        result["additionalProperties"] = False
    return result


DOCUMENT = Draft202012Validator(load("document"))
RESULT = Draft202012Validator(closed(load("result")))
TRACE = Draft202012Validator(closed(load("trace")))

T = ["t"]


def document_of(version, **members):
    return {"format": "prenex-constraints", "version": version, "constraint": [], **members}


class Schemas(unittest.TestCase):
    def test_documents_and_their_results_are_valid(self):
        texts = [run("gen", path).stdout for path in PROGRAMS]
        texts += [path.read_bytes() for path in samples(".json")]
        texts.append(run("gen", "--lang=lambda", "--open", input=b"r.x").stdout)
        keys, tables = set(), set()
        for text in texts:
            flags = "--format=json", "--solution", "--error-limit=2"
            solved = run("solve", *flags, input=text)
            if solved.returncode != 2:
                DOCUMENT.validate(json.loads(text))
                RESULT.validate(json.loads(solved.stdout))
                keys.update(json.loads(solved.stdout))
                tables.update(json.loads(solved.stdout).get("solution", ()))
        one = ROOT / "test-inputs" / "tools" / "one.ml"
        for arguments in ("--type-at=1:5", one), (one, one):
            for line in run("infer", "--format=json", *arguments).stdout.splitlines():
                RESULT.validate(json.loads(line))
                keys.update(json.loads(line))
        for path in samples(".jsonl"):
            for line in run("solve", "--session", "--solution", input=path.read_bytes()).stdout.splitlines():
                RESULT.validate(json.loads(line))
                keys.update(json.loads(line))
        self.assertEqual(keys, set(RESULT.schema["properties"]))
        self.assertEqual(tables, set(RESULT.schema["$defs"]["solution"]["properties"]))

    def test_traces_are_valid_and_have_the_listed_events(self):
        events = set()
        for path in samples(".json", ".lam"):
            tool = "solve" if path.suffix == ".json" else "infer"
            # The last line is the result.
            for line in run(tool, "--trace=jsonl", "--format=json", path).stdout.splitlines()[:-1]:
                TRACE.validate(json.loads(line))
                events.add(json.loads(line)["event"])
        self.assertEqual(events, set(TRACE.schema["properties"]["event"]["examples"]))

    def test_version_1_has_nothing_of_version_2(self):
        uses = [{"constructors": {"c": {"label": "l", "optional": True}}}]
        uses.append({"constructors": {"c": {"recursive": True}}})
        uses.append({"constructors": {"c": {"notation": {"text": ["", ""], "row": {}}}}})
        uses.append({"constructors": {"c": {"notation": {"text": ["", ""], "repeat": 0}}}})
        uses.append({"constructors": {"c": {"notation": {"text": ["", ""], "separator": ", "}}}})
        uses.append({"constructors": {"c": {"noun": "part"}}})
        uses.append({"sources": [{"name": "a", "offsets": "bytes"}]})
        for item in (
            {"undecided": [T, T]},
            {"eq": [T, ["c", {"row": {"x": T}, "rest": T, "x-mine": 1}]]},
            {"let": [{"name": "x", "type": {"every": T}}]},
            {"case": T},
            {"class": "C"},
            {"call": [T, T]},
            {"subst": [T, T], "with": []},
            {"eq": [T, T], "omit": True},
            {"def": "x", "type": T, "early": True},
            {"inst": "x", "type": T, "skolemize": True},
        ):
            uses.append({"constraint": [item]})
            uses.append({"constraint": [[{"let": [], "where": [[item]]}]]})
        for use in uses:
            for version in 1, 2:
                with self.subTest(use, version=version):
                    document = document_of(version, **use)
                    self.assertEqual(DOCUMENT.is_valid(document), version == 2)
                    solved = run("solve", input=json.dumps(document).encode())
                    self.assertEqual(b"needs version 2" in solved.stderr, version == 1)
                    self.assertEqual(solved.returncode == 2, version == 1)

    def test_the_schema_and_the_reader_refuse_the_same_headers(self):
        for document in (
            document_of(0),
            document_of(3),
            document_of(2, constructors={"c": {"optional": True}}),
            document_of(2, constructors={"c": {"label": ""}}),
            document_of(2, constructors={"c": {"label": "l", "optional": 1}}),
            document_of(2, constructors={"c": {"recursive": 1}}),
            document_of(2, constructors={"c": {"notation": {"text": [""], "row": {"bars": ""}}}}),
        ):
            with self.subTest(document):
                self.assertFalse(DOCUMENT.is_valid(document))
                self.assertEqual(run("solve", input=json.dumps(document).encode()).returncode, 2)

    def test_the_schema_and_the_reader_refuse_the_same_shapes(self):
        for item in (
            {},
            7,
            {"exist": []},
            {"exists": [], "forall": []},
            {"exists": [], "vars": []},
            {"exists": [1, 1]},
            {"exists": [-1]},
            {"exists": [2**53]},
            {"exists": [""]},
            {"exists": ["a\n"]},
            {"inst": "x"},
            {"eq": [["t"]]},
            {"eq": [[], ["t"]]},
            {"eq": [[1], ["t"]]},
            {"false": "", "at": [1]},
            {"false": "", "notes": [{}]},
            {"let": [{"name": "x"}]},
            {"let": [], "generalize": "some"},
            {"let": [], "where": [[{"eq": 1}]]},
            {"holds": [["t"], ["t"]], "label": "l"},
            {"case": T, "of": {}},
            {"case": T, "of": [{}]},
            {"case": T, "of": [{"is": []}]},
            {"case": T, "of": [{"is": "a"}]},
            {"case": T, "of": [{"is": ["list", T]}]},
            {"case": T, "of": [{"is": T, "by": T}]},
            {"case": T, "of": [{"is": T, "at": [0, 0]}]},
            {"case": T, "of": [{"is": T, "then": [7]}]},
            {"case": T, "else": [{}]},
            {"case": T, "unknown": {}},
            {"case": T, "wait": 1},
            {"call": [T]},
            {"call": [T, T], "omit": True},
            {"eq": [T, T], "wait": True},
            {"let": [], "early": True},
            {"subst": [T, T]},
            {"subst": [T, T], "with": [{"is": T}]},
            {"undecided": [T]},
            {"class": ""},
            {"class": "C", "super": "D"},
            {"class": "C", "defaults": [[]]},
            {"class": "C", "label": "D"},
            {"eq": [T, {}]},
            {"eq": [T, {"rest": T}]},
            {"eq": [T, {"row": []}]},
            {"eq": [T, {"row": {"": T}}]},
            {"eq": [T, {"row": {"x": True}}]},
            {"eq": [T, {"row": {}, "every": T}]},
        ):
            with self.subTest(item):
                document = document_of(2, constraint=[item])
                self.assertFalse(DOCUMENT.is_valid(document))
                solved = run("solve", input=json.dumps(document).encode())
                self.assertIn(b"malformed document at /constraint/0", solved.stderr)

    def test_the_schema_and_the_reader_refuse_the_same_names(self):
        def uses(name):
            yield {"free": [name]}
            yield {"constructors": {name: {}}}
            pair = [["t"], ["t"]]
            for item in (
                {"exists": [name]},
                {"forall": [name]},
                {"eq": [[name], ["t"]]},
                {"inst": name, "type": ["t"]},
                {"def": name, "type": ["t"]},
                {"def": "x", "type": ["t"], "vars": [name]},
                {"let": [{"name": name, "type": ["t"]}]},
                {"let": [], "vars": [name]},
                {"let": [], "rigid": [name]},
                {"holds": pair, "domain": "overloading", "label": name},
                {"holds": pair, "domain": name, "label": "l"},
            ):
                yield {"constraint": [item]}

        head = {"format": "prenex-constraints", "version": 1, "constraint": []}
        for name, cause in ("", b"cannot be empty"), ("a\n", b"control"), ("\x85", b"control"):
            for use, good in zip(uses(name), uses("a")):
                with self.subTest(use):
                    self.assertTrue(DOCUMENT.is_valid({**head, **good}))
                    self.assertFalse(DOCUMENT.is_valid({**head, **use}))
                    solved = run("solve", input=json.dumps({**head, **use}).encode())
                    self.assertIn(cause, solved.stderr)

    def test_a_wrong_result_is_invalid(self):
        good = {"status": "ok", "free": [], "bindings": [], "errors": []}
        self.assertTrue(RESULT.is_valid(good))
        for change in {"status": "error"}, {"bindings": [{"type": "t"}]}, {"new": 1}:
            self.assertFalse(RESULT.is_valid({**good, **change}))


unittest.main()
