#!/usr/bin/env python3
"""Measures the solver alone, whole processes beside ocamlc.opt -i, growth and editing."""

import argparse
import ctypes
import math
import shlex
import shutil
import subprocess
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

from editing import measure_editing
from workloads import SHAPES, modules, project, selections

BUILD = Path(__file__).resolve().parents[2] / "build"
SIZES = [2_000, 6_000, 20_000, 60_000, 200_000]
ROUNDS = 5
PEER = "`ocamlc.opt -i`"
LIBRARY = "the library"
TUNED = "the library, with the setting below"
TUNABLES = (
    "GLIBC_TUNABLES=glibc.malloc.hugetlb=1:glibc.malloc.top_pad=33554432"
    ":glibc.malloc.tcache_count=512"
)
PR_SET_THP_DISABLE = 41


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def disable_huge_pages() -> None:
    """For this process and all that it starts."""
    if ctypes.CDLL(None).prctl(PR_SET_THP_DISABLE, 1, 0, 0, 0) != 0:
        raise OSError("cannot turn huge pages off")


def measure(command: str, repeats: int = 1, huge_pages: bool = True) -> Cost:
    """Wall time for one repeat, and the peak memory of the largest process."""
    script = (
        f"PATH={shlex.quote(f'{BUILD}/bin:{BUILD}/tools/bench')}:$PATH\n"
        f"for i in {{1..{repeats}}}; do {command} || exit; done"
    )
    start = time.perf_counter()
    done = subprocess.run(
        ["/usr/bin/time", "-f", "%M", "bash", "-o", "pipefail", "-c", script],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        check=True,
        preexec_fn=None if huge_pages else disable_huge_pages,
    )
    seconds = (time.perf_counter() - start) / repeats
    return Cost(seconds, int(done.stderr.split()[-1]) / 1024)


def middle(costs: list[Cost]) -> Cost:
    return Cost(median(c.seconds for c in costs), median(c.megabytes for c in costs))


def pipe(file: Path, flags: str = "") -> str:
    if file.suffix == ".json":
        return f"constraint-solve {shlex.quote(str(file))}"
    return f"constraint-gen {flags} {shlex.quote(str(file))} | constraint-solve"


def compare(work: str, commands: dict[str, str], repeats: int = 1) -> None:
    """The first command is the base of the ratios."""
    if not shutil.which("ocamlc.opt"):
        del commands[PEER]
    # The commands take turns, so that a busy machine slows them all alike.
    rounds = [
        {
            (name, huge_pages): measure(command, repeats, huge_pages)
            for huge_pages in (True, False)
            for name, command in commands.items()
        }
        for _ in range(ROUNDS)
    ]
    costs = {key: middle([each[key] for each in rounds]) for key in rounds[0]}
    first = next(iter(commands))
    for name in commands:
        cost, base = costs[name, True], costs[first, True]
        print(
            f"| {work} | {name} | {cost.seconds * 1000:,.1f} ms | {cost.megabytes:.0f} MB"
            f" | {base.seconds / cost.seconds:.1f}x | {cost.megabytes / base.megabytes:.2f}"
            f" | {costs[first, False].seconds / costs[name, False].seconds:.1f}x |"
        )


def compare_files(folder: Path) -> None:
    file = folder / "program.ml"
    quoted = shlex.quote(str(file))
    for lines, repeats in [(100_000, 1), (27, 40)]:
        file.write_text(modules(lines))
        commands = {
            PEER: f"ocamlc.opt -w -a -i {quoted}",
            "the pipe": pipe(file),
            "the pipe, in CBOR": pipe(file, "--emit=cbor"),
            "`constraint-infer`": f"constraint-infer {quoted}",
            "`constraint-infer -j 1`": f"constraint-infer -j 1 {quoted}",
            LIBRARY: f"library-infer {quoted}",
            TUNED: f"{TUNABLES} library-infer {quoted}",
        }
        if repeats > 1:
            del commands["the pipe, in CBOR"], commands["`constraint-infer -j 1`"], commands[TUNED]
        compare(f"{lines:,} lines", commands, repeats)


def compare_project(folder: Path) -> None:
    """OCaml gets the interfaces compiled beforehand, and Prenex reads their sources."""
    units = 200
    folder.mkdir()
    files = project(units)
    for name, text in files.items():
        (folder / name).write_text(text)
    if shutil.which("ocamlc.opt"):
        interfaces = [name for name in files if name.endswith(".mli")]
        subprocess.run(["ocamlc.opt", "-c", *interfaces], cwd=folder, check=True)
    inside = f"cd {shlex.quote(str(folder))} &&"
    commands = {
        PEER: f"{inside} ocamlc.opt -w -a -i *.ml",
        "`constraint-infer`": f"{inside} constraint-infer -I . *.ml",
        "`constraint-infer -j 1`": f"{inside} constraint-infer -j 1 -I . *.ml",
        LIBRARY: f"{inside} library-infer *.ml",
        TUNED: f"{inside} {TUNABLES} library-infer *.ml",
    }
    compare(f"{units} units", commands)


def growth(folder: Path) -> dict[str, list[Cost]]:
    print("\n| shape | at n = 200,000 | time from n = 20,000 | memory likewise |")
    print("| --- | --- | --- | --- |")
    curves: dict[str, list[Cost]] = {}
    for name, shape in SHAPES.items():
        file = folder / f"shape{shape.suffix}"
        curves[name] = []
        for size in SIZES:
            file.write_text(shape.text(size))
            curves[name].append(middle([measure(pipe(file)) for _ in range(ROUNDS)]))
        small, large = curves[name][SIZES.index(20_000)], curves[name][-1]
        print(
            f"| {name} | {large.seconds:.2f} s, {large.megabytes:.0f} MB"
            f" | {large.seconds / small.seconds:.1f}x"
            f" | {large.megabytes / small.megabytes:.1f}x |"
        )
    return curves


def select_fields(folder: Path) -> None:
    file = folder / "fields.ml"
    file.write_text(selections(2_000))
    cost = middle([measure(pipe(file)) for _ in range(ROUNDS)])
    print(f"\nselecting each of 2,000 fields of one record: {cost.seconds:.3f} s")


def plot(curves: dict[str, list[Cost]]) -> str:
    """Time against size as SVG, on logarithmic axes."""

    def x(size: int) -> int:
        return round(70 + 200 * math.log10(size / SIZES[0]))

    def y(seconds: float) -> int:
        return round(330 - 95 * math.log10(seconds / 0.003))

    def line(points: list[tuple[int, int]], colour: str, extra: str = "") -> str:
        joined = " ".join(f"{a},{b}" for a, b in points)
        return f'<polyline points="{joined}" fill="none" stroke="{colour}" {extra}/>'

    def label(a: int, b: int, text: str, extra: str = "") -> str:
        return f'<text x="{a}" y="{b}" {extra}>{text}</text>'

    left, right = x(SIZES[0]), x(SIZES[-1])
    parts = ['<rect width="620" height="370" fill="white"/>']
    for seconds in (0.01, 0.1, 1):
        parts.append(line([(left, y(seconds)), (right, y(seconds))], "#ddd"))
        parts.append(label(left - 8, y(seconds) + 4, f"{seconds} s", 'text-anchor="end"'))
    parts += [label(x(n), 355, f"{n:,}", 'text-anchor="middle"') for n in SIZES]
    parts.append(line([(left, y(0.03)), (right, y(3))], "#888", 'stroke-dasharray="5"'))
    parts.append(label(right + 20, 45, "linear growth", 'fill="#888"'))
    for index, (name, costs) in enumerate(curves.items()):
        colour = f"hsl({360 * index // len(curves)}, 70%, 38%)"
        points = [(x(n), y(cost.seconds)) for n, cost in zip(SIZES, costs)]
        parts.append(line(points, colour, 'stroke-width="2"'))
        parts.append(label(right + 20, 75 + 22 * index, name, f'fill="{colour}"'))
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" width="620" height="370"'
        ' font-family="sans-serif" font-size="13">\n' + "\n".join(parts) + "\n</svg>\n"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--plot", type=Path, help="write the plot of growth here")
    options = parser.parse_args()
    subprocess.run([BUILD / "tools" / "bench" / "solver-benchmarks"], check=True)
    with tempfile.TemporaryDirectory() as folder:
        print("\n| work | command | time | memory | speed | share of memory | without huge pages |")
        print("| --- " * 7 + "|")
        compare_files(Path(folder))
        compare_project(Path(folder) / "project")
        curves = growth(Path(folder))
        select_fields(Path(folder))
        measure_editing(Path(folder))
    if options.plot:
        options.plot.write_text(plot(curves))


if __name__ == "__main__":
    main()
