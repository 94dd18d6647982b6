"""constraint-lsp in headless Neovim, with the set-up that the manual gives."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from running import ROOT, TOOLS


class Neovim(unittest.TestCase):
    def edit(self, files, **steps):
        """What neovim.lua sees in the first of the files."""
        with tempfile.TemporaryDirectory() as home:
            folder = Path(home, "mes créations")
            folder.mkdir()
            for name, text in files.items():
                (folder / name).write_text(text, "utf-8")
            environment = {
                "PATH": f"{TOOLS}{os.pathsep}{os.environ['PATH']}",
                "LC_ALL": "C.UTF-8",
                "STEPS": json.dumps(steps),
                "SCRIPT": str(Path(__file__).resolve().with_name("neovim.lua")),
                **{f"XDG_{kind}_HOME": home for kind in ("CONFIG", "DATA", "STATE", "CACHE")},
            }
            set_up = ROOT / "docs" / "examples" / "prenex.lua"
            done = subprocess.run(
                ["nvim", "--headless", "-n", "-u", set_up, "-c", "lua dofile(vim.env.SCRIPT)", next(iter(files))],
                cwd=folder,
                env={**os.environ, **environment},
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=1200,
            )
            self.assertEqual(done.returncode, 0, done.stderr)
            self.assertEqual({p.name: p.read_text("utf-8") for p in folder.iterdir()}, files)
            return json.loads(done.stdout)

    def test_ml(self):
        files = {
            "main.ml": 'let pair =\n\t("é😀", Other.twice not 1)\n',
            "other.ml": "(* 😀 *) let twice f x = f (f x)\n",
        }
        self.assertEqual(
            self.edit(files, mistake="1", keys="strue<Esc>", name="twice"),
            {
                "errors": [["1", "type mismatch: found int, expected bool"]],
                "hover": ["Other.twice : ('a -> 'a) -> 'a -> 'a", "Used here as:", "(bool -> bool) -> bool -> bool"],
                "definition": ["other.ml", "twice f x = f (f x)"],
            },
        )

    def test_the_tutorials_language(self):
        files = {"sum.tiny": "let id = fun x -> x\nlet sum = add (id 1) true\n"}
        self.assertEqual(
            self.edit(files, mistake="true", keys="cw2<Esc>", name="id 1"),
            {
                "errors": [["true", "type mismatch: found bool, expected int"]],
                "hover": ["id : 'a -> 'a", "Used here as:", "int -> int"],
                "definition": ["sum.tiny", "id = fun x -> x"],
            },
        )


unittest.main()
