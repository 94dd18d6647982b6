#!/usr/bin/env python3
"""Runs the transcripts in test-inputs/ and in the manual, or rewrites them.

A transcript is shell commands, each after "$ " and followed by what it prints
on both streams, and by "[exit N]" unless N is 0. Every program or document F
in test-inputs/ has one in F.expected, which runs in a copy of F's folder. In
the manual every ```console block is one, and those of a page run in one copy
of docs/examples/.
"""

import argparse
import difflib
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
INPUTS = ROOT / "test-inputs"
# What a release promised to keep reading is never rewritten.
FROZEN = INPUTS / "frozen"
CONSOLE_BLOCK = re.compile(r"(?<=^```console\n).*?(?=^```$)", re.M | re.S)
PIPE = "constraint-gen {} | constraint-solve"
DEFAULT_COMMANDS = {
    ".ml": PIPE,
    ".lam": PIPE,
    ".aff": PIPE,
    ".json": "constraint-solve {}",
    ".jsonl": "constraint-solve --session < {}",
}


def replay(transcript: str, folder: Path, tools: str) -> str:
    """The transcript that the commands of this one give now."""
    environment = {
        **os.environ,
        "PATH": f"{tools}{os.pathsep}{os.environ['PATH']}",
        "LC_ALL": "C.UTF-8",
    }
    environment.pop("COLUMNS", None)
    replayed = ""
    for command in re.findall(r"^\$ (.*)$", transcript, re.M):
        done = subprocess.run(
            ["bash", "-o", "pipefail", "-c", command],
            cwd=folder,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=300,
        )
        output = done.stdout.decode("utf-8", "backslashreplace")
        if output and not output.endswith("\n"):
            output += "\n"
        status = f"[exit {done.returncode}]\n" if done.returncode else ""
        replayed += f"$ {command}\n{output}{status}"
    return replayed


def read(path: Path) -> str:
    return path.read_bytes().decode("utf-8") if path.exists() else ""


def current_text(path: Path, tools: str) -> str:
    """What the page or the .expected file should hold."""
    is_page = path.suffix == ".md"
    source = ROOT / "docs" / "examples" if is_page else path.parent
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(shutil.copytree(source, Path(scratch, "work")))
        if is_page:
            return CONSOLE_BLOCK.sub(
                lambda block: replay(block[0], folder, tools), read(path)
            )
        if re.search(r"^\$ ", read(path), re.M):
            return replay(read(path), folder, tools)
        command = DEFAULT_COMMANDS[Path(path.stem).suffix.lower()]
        return replay("$ " + command.format(shlex.quote(path.stem)), folder, tools)


def transcripts() -> list[Path]:
    expected = set(INPUTS.rglob("*.expected")) | {
        path.with_name(path.name + ".expected")
        for path in INPUTS.rglob("*")
        if path.suffix.lower() in DEFAULT_COMMANDS
    }
    pages = [*ROOT.glob("README.md"), *ROOT.glob("docs/*.md")]
    return sorted(expected) + [p for p in pages if CONSOLE_BLOCK.search(read(p))]


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--bin", type=Path, action="append", help="of executables")
    parser.add_argument("--refresh", action="store_true", help="rewrite them")
    parser.add_argument("only", nargs="*", help="parts of the paths to run")
    options = parser.parse_args()

    paths = [
        path
        for path in transcripts()
        if any(part in str(path.relative_to(ROOT)) for part in options.only or [""])
    ]
    built = [ROOT / "build" / "bin", ROOT / "build" / "unittests" / "examples"]
    tools = os.pathsep.join(str(folder.resolve()) for folder in options.bin or built)
    failed = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        texts = pool.map(lambda path: current_text(path, tools), paths)
        for path, text in zip(paths, texts):
            name = str(path.relative_to(ROOT))
            if text == read(path):
                continue
            if options.refresh and FROZEN not in path.parents:
                path.write_bytes(text.encode("utf-8"))
                print(f"rewrote {name}")
                continue
            failed += 1
            sys.stdout.writelines(
                difflib.unified_diff(
                    read(path).splitlines(True), text.splitlines(True), name, "now"
                )
            )
    print(f"transcripts: {len(paths) - failed} passed, {failed} failed")
    return 1 if failed or not paths else 0


if __name__ == "__main__":
    sys.exit(main())
