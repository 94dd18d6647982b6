"""Holds real documents and results against the JSON Schemas."""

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


class Schemas(unittest.TestCase):
    def test_documents_and_their_results_are_valid(self):
        texts = [run("gen", path).stdout for path in PROGRAMS]
        texts += [path.read_bytes() for path in samples(".json")]
        texts.append(run("gen", "--lang=lambda", "--open", input=b"r.x").stdout)
        keys = set()
        for text in texts:
            flags = "--format=json", "--solution", "--error-limit=2"
            solved = run("solve", *flags, input=text)
            if solved.returncode != 2:
                DOCUMENT.validate(json.loads(text))
                RESULT.validate(json.loads(solved.stdout))
                keys.update(json.loads(solved.stdout))
        one = ROOT / "test-inputs" / "tools" / "one.ml"
        for arguments in ("--type-at=1:5", one), (one, one):
            for line in run("infer", "--format=json", *arguments).stdout.splitlines():
                RESULT.validate(json.loads(line))
                keys.update(json.loads(line))
        self.assertEqual(keys, set(RESULT.schema["properties"]))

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
        ):
            with self.subTest(item):
                head = {"format": "prenex-constraints", "version": 1}
                document = {**head, "constraint": [item]}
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
