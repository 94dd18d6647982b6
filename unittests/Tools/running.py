"""What the tests of the tools share. Their first argument is the tools' folder."""

import subprocess
import sys
from pathlib import Path

TOOLS = Path(sys.argv.pop(1)).resolve()
ROOT = Path(__file__).resolve().parents[2]


def run(tool, *arguments, input=b"", **options):
    options.setdefault("stdout", subprocess.PIPE)
    options.setdefault("stderr", subprocess.PIPE)
    return subprocess.run(
        [TOOLS / f"constraint-{tool}", *arguments],
        input=input,
        timeout=300,
        **options,
    )


def samples(*suffixes):
    folders = ROOT / "test-inputs", ROOT / "docs" / "examples"
    paths = sorted(p for f in folders for p in f.rglob("*") if p.suffix in suffixes)
    assert paths
    return paths


PROGRAMS = samples(".ml", ".lam", ".aff")
