#!/usr/bin/env python3
"""Fits the weights of blame, and reports its accuracy on programs left out.

DATA is gzipped JSON Lines: {"text": an ill-typed ML program, "changed": the
spans of the expressions that its author went on to change}, in the order in
which they were written. Needs numpy, and a build with PRENEX_BUILD_TESTS.
"""

import argparse
import gzip
import json
import subprocess
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

ROOT = Path(__file__).resolve().parents[2]
HIDDEN_UNITS = 12
FOLDS = 5
STEPS = 300
LEARNING_RATE = 0.02
DECAY = 2e-3
# Hints are hidden from this share of the programs in each step, so that the
# model also ranks documents that have none.
UNHINTED = 0.15
RAREST_FEATURE = 30

Floats = NDArray[np.float32]
Features = dict[str, float]


class Program(NamedTuple):
    lines: frozenset[str]
    candidates: list[Features]
    changed: list[bool]


class Model(NamedTuple):
    """In each, column 0 goes straight to the score; the rest are hidden units."""

    inputs: Floats
    bias: Floats
    output: Floats

    def activations(self, features: Floats) -> Floats:
        sums: Floats = features @ self.inputs + self.bias
        sums[:, 1:] = np.tanh(sums[:, 1:])
        return sums

    def scores(self, features: Floats) -> Floats:
        return self.activations(features) @ self.output


def unbracketed(text: str, start: int, end: int) -> str:
    """Names a span so that the parentheses at its ends make no difference."""
    piece = text[start:end]
    start += len(piece) - len(piece.lstrip("( \t\n"))
    end -= len(piece) - len(piece.rstrip(") \t\n"))
    return f"{start}-{end}"


def load(data: Path, extractor: Path) -> list[Program]:
    with gzip.open(data, "rt", encoding="utf-8") as file:
        rows = [json.loads(line) for line in file]
    texts = "".join(row["text"].encode().hex() + "\n" for row in rows)
    found = subprocess.check_output([extractor], input=texts, text=True).splitlines()
    programs = []
    for row, line in zip(rows, found, strict=True):
        text, candidates = row["text"], json.loads(line)
        changed = {unbracketed(text, *span) for span in row["changed"]}
        programs.append(
            Program(
                frozenset(text.splitlines()),
                [each["features"] for each in candidates],
                [unbracketed(text, *each["at"]) in changed for each in candidates],
            )
        )
    return programs


def folds(programs: list[Program]) -> list[int]:
    """Consecutive parts of the data, cut only between runs of near-copies."""
    numbers = [0]
    for index, (before, program) in enumerate(zip(programs, programs[1:]), 1):
        shared = len(before.lines & program.lines) / len(before.lines | program.lines)
        numbers.append(numbers[-1] if shared > 0.2 else index * FOLDS // len(programs))
    return numbers


def matrix(candidates: list[Features], names: list[str]) -> Floats:
    rows = [[each.get(name, 0) for name in names] for each in candidates]
    return np.array(rows, np.float32).reshape(len(candidates), len(names))


def fit(programs: list[Program], names: list[str]) -> Model:
    """Maximizes, by Adam, the chance that a guess drawn by softmax was changed."""
    programs = [p for p in programs if any(p.changed)]
    features = matrix([c for p in programs for c in p.candidates], names)
    changed = np.array([c for p in programs for c in p.changed], np.float32)
    sizes = np.array([len(p.candidates) for p in programs])
    starts = np.cumsum(sizes) - sizes
    is_hint = np.array([name.startswith("hint:") for name in names])

    def normalized(weights: Floats) -> Floats:
        totals: Floats = np.repeat(np.add.reduceat(weights, starts), sizes)
        return weights / totals

    random = np.random.default_rng(0)
    shapes = [(len(names), 1 + HIDDEN_UNITS), (1 + HIDDEN_UNITS,), (1 + HIDDEN_UNITS,)]
    model = Model(*(random.normal(0, 0.2, s).astype(np.float32) for s in shapes))
    model.output[0] = 1
    means = [np.zeros_like(part) for part in model]
    squares = [np.zeros_like(part) for part in model]
    for step in range(1, STEPS + 1):
        hidden = np.repeat(random.random(len(programs)) < UNHINTED, sizes)
        seen = features * ~(hidden[:, None] & is_hint)
        activations = model.activations(seen)
        odds = np.exp(activations @ model.output)
        slope = (normalized(odds) - normalized(odds * changed)) / len(programs)
        inner = np.outer(slope, model.output)
        inner[:, 1:] *= 1 - activations[:, 1:] ** 2
        gradients = [seen.T @ inner, inner.sum(0), slope @ activations]
        for part, gradient, mean, square in zip(model, gradients, means, squares):
            gradient = gradient + DECAY * part
            mean += 0.1 * (gradient - mean)
            square += 0.01 * (gradient**2 - square)
            spread = np.sqrt(square / (1 - 0.99**step)) + 1e-8
            part -= LEARNING_RATE * min(1, 3 * (1 - step / STEPS)) * mean / spread
        model.output[0] = 1
    return model


def rank_of_first_hit(model: Model, program: Program, names: list[str]) -> float:
    order = np.argsort(-model.scores(matrix(program.candidates, names)), kind="stable")
    hits = [rank for rank, index in enumerate(order, 1) if program.changed[index]]
    return min(hits, default=float("inf"))


def report(programs: list[Program], names: list[str]) -> None:
    numbers = folds(programs)
    unhinted = ["" if name.startswith("hint:") else name for name in names]
    ranks: dict[str, list[float]] = {"with hints": [], "without hints": []}
    for fold in range(FOLDS):
        model = fit([p for p, n in zip(programs, numbers) if n != fold], names)
        for program in (p for p, n in zip(programs, numbers) if n == fold):
            ranks["with hints"].append(rank_of_first_hit(model, program, names))
            ranks["without hints"].append(rank_of_first_hit(model, program, unhinted))
    for label, found in ranks.items():
        first, three = (np.mean(np.array(found) <= k) for k in (1, 3))
        print(f"held out, {label}: first guess {first:.1%}, within three {three:.1%}")


def as_source(model: Model, names: list[str]) -> str:
    def row(values: Floats) -> str:
        return "{" + ", ".join(f"{value:.3f}" for value in values) + "}"

    inputs = "".join(f'  {{"{n}", {row(w)}}},\n' for n, w in zip(names, model.inputs))
    return (
        "// Written by tools/blame/fit.py.\n"
        f"constexpr Row Bias = {row(model.bias)};\n"
        f"constexpr Row Output = {row(model.output)};\n"
        f"constexpr Input Inputs[] = {{\n{inputs}}};\n"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    options = parser.parse_args()
    programs = load(options.data, ROOT / "build" / "tools" / "blame" / "blame-features")
    uses: dict[str, int] = {}
    for program in programs:
        for name in {name for each in program.candidates for name in each}:
            uses[name] = uses.get(name, 0) + 1
    names = sorted(name for name, count in uses.items() if count >= RAREST_FEATURE)
    report(programs, names)
    weights = ROOT / "lib" / "Explain" / "Blame" / "Weights.inc"
    weights.write_text(as_source(fit(programs, names), names))


if __name__ == "__main__":
    main()
