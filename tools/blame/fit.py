#!/usr/bin/env python3
"""Fits the weights of blame, and reports its accuracy on programs left out.

STUDENTS is gzipped JSON Lines: {"text": an ill-typed ML program, "changed": the
spans of the expressions that its author went on to change}, in the order in
which they were written. A PROJECT is a folder of well-typed units, which get
edits, then the folders of its imports, as in $PATH. Needs numpy, and a build
with PRENEX_BUILD_TESTS.
"""

import argparse
from collections import Counter
from pathlib import Path
from typing import NamedTuple

import numpy as np
from examples import Example, Features, of_projects, of_students
from numpy.typing import NDArray

ROOT = Path(__file__).resolve().parents[2]
HIDDEN_UNITS = 48
FOLDS = 5
BATCH_SIZE = 128
EPOCHS = 50
LEARNING_RATE = 0.01
DECAY = 1e-3
# Hints are hidden from this share of the programs in each step, so that the
# model also ranks documents that have none.
UNHINTED = 0.05
DROPOUT = 0.1
RAREST_FEATURE = 15
# That the odd one out is blamed is a promise, so its weight is fixed.
OUTVOTED = -8

Floats = NDArray[np.float32]


class Model(NamedTuple):
    """In each, column 0 goes straight to the score; the rest are hidden units."""

    inputs: Floats
    bias: Floats
    output: Floats

    def activations(self, features: Floats) -> Floats:
        sums: Floats = features @ self.inputs + self.bias
        sums[:, 1:] = np.tanh(sums[:, 1:])
        return sums

    def pin(self, columns: dict[str, int]) -> None:
        """Sets the weights that are not learnt."""
        self.output[0] = 1
        self.inputs[columns["outvoted"], 0] = OUTVOTED

    def scores(self, features: Floats) -> Floats:
        return self.activations(features) @ self.output


class Batch(NamedTuple):
    """The candidates of several examples, one example after another."""

    features: Floats
    best: Floats
    sizes: NDArray[np.int64]

    def shares(self, weights: Floats) -> Floats:
        """Each weight, as a share of those of its example."""
        starts = np.cumsum(self.sizes) - self.sizes
        totals: Floats = np.repeat(np.add.reduceat(weights, starts), self.sizes)
        return weights / totals


def matrix(candidates: list[Features], columns: dict[str, int]) -> Floats:
    rows = np.zeros((len(candidates), len(columns)), np.float32)
    for row, features in zip(rows, candidates):
        for name in features.keys() & columns.keys():
            row[columns[name]] = features[name]
    return rows


def batch_of(examples: list[Example], columns: dict[str, int]) -> Batch:
    return Batch(
        matrix([c for each in examples for c in each.candidates], columns),
        np.array([b for each in examples for b in each.best], np.float32),
        np.array([len(each.candidates) for each in examples]),
    )


def gradients(model: Model, batch: Batch, seen: Floats) -> list[Floats]:
    activations = model.activations(seen)
    odds = np.exp(activations @ model.output)
    slope = (batch.shares(odds) - batch.shares(odds * batch.best)) / len(batch.sizes)
    inner = np.outer(slope, model.output)
    inner[:, 1:] *= 1 - activations[:, 1:] ** 2
    return [seen.T @ inner, inner.sum(0), slope @ activations]


def fit(examples: list[Example], columns: dict[str, int]) -> Model:
    """Maximizes, by Adam, the chance that a guess drawn by softmax is a best one."""
    random = np.random.default_rng(0)
    examples = [each for each in examples if any(each.best)]
    examples = [examples[index] for index in random.permutation(len(examples))]
    count = 1 + len(examples) // BATCH_SIZE
    batches = [batch_of(examples[first::count], columns) for first in range(count)]
    is_hint = np.array([name.startswith("hint:") for name in columns])

    width = 1 + HIDDEN_UNITS
    shapes = [(len(columns), width), (width,), (width,)]
    model = Model(*(random.normal(0, 0.15, s).astype(np.float32) for s in shapes))
    means = [np.zeros_like(part) for part in model]
    squares = [np.zeros_like(part) for part in model]
    order = np.concatenate([random.permutation(count) for _ in range(EPOCHS)])
    for step, batch in enumerate((batches[index] for index in order), 1):
        model.pin(columns)
        hidden = np.repeat(random.random(len(batch.sizes)) < UNHINTED, batch.sizes)
        kept = random.random(batch.features.shape, np.float32) >= DROPOUT
        kept &= ~(hidden[:, None] & is_hint)
        slopes = gradients(model, batch, batch.features * kept / (1 - DROPOUT))
        for part, slope, mean, square in zip(model, slopes, means, squares):
            slope = slope + DECAY * part
            mean += 0.1 * (slope - mean)
            square += 0.01 * (slope**2 - square)
            spread = np.sqrt(square / (1 - 0.99**step)) + 1e-8
            part -= LEARNING_RATE * (1 - step / len(order)) * mean / spread
    model.pin(columns)
    return model


def rank_of_first_hit(scores: Floats, example: Example) -> float:
    order = np.argsort(-scores, kind="stable")
    hits = [rank for rank, index in enumerate(order, 1) if example.right[index]]
    return min(hits, default=float("inf"))


def report(sources: dict[str, list[Example]], columns: dict[str, int]) -> None:
    """A fold is a consecutive part of each source, cut only between groups."""
    is_plain = np.array([not name.startswith("hint:") for name in columns])
    folded = [
        (source, each.group * FOLDS // len(examples), each)
        for source, examples in sources.items()
        for each in examples
    ]
    ranks: dict[str, list[float]] = {}
    for held in range(FOLDS):
        model = fit([each for _, fold, each in folded if fold != held], columns)
        for source, _, each in (entry for entry in folded if entry[1] == held):
            features = matrix(each.candidates, columns)
            for label, seen in ("", features), (", without hints", features * is_plain):
                rank = rank_of_first_hit(model.scores(seen), each)
                ranks.setdefault(source + label, []).append(rank)
    for label, found in ranks.items():
        first, three = (np.mean(np.array(found) <= k) for k in (1, 3))
        print(f"{len(found)} {label}: first guess {first:.1%}, within three {three:.1%}")


def common_features(examples: list[Example]) -> dict[str, int]:
    uses = Counter(
        name
        for each in examples
        for name in {name for features in each.candidates for name in features}
    )
    names = sorted(name for name, count in uses.items() if count >= RAREST_FEATURE)
    return {name: column for column, name in enumerate(names)}


def as_source(model: Model, names: list[str]) -> str:
    def row(values: Floats) -> str:
        return "{" + ", ".join(f"{value:.2f}" for value in values) + "}"

    inputs = "".join(f'  {{"{n}", {row(w)}}},\n' for n, w in zip(names, model.inputs))
    return (
        "// Written by tools/blame/fit.py.\n"
        f"constexpr Row Bias = {row(model.bias)};\n"
        f"constexpr Row Output = {row(model.output)};\n"
        f"constexpr Input Inputs[] = {{\n{inputs}}};\n"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("students", type=Path, metavar="STUDENTS")
    parser.add_argument("projects", nargs="+", metavar="PROJECT")
    options = parser.parse_args()
    extractor = ROOT / "build" / "tools" / "blame" / "blame-features"
    sources = {
        "students": of_students(options.students, extractor),
        "edits": of_projects(options.projects, extractor),
    }
    examples = [each for some in sources.values() for each in some]
    columns = common_features(examples)
    report(sources, columns)
    weights = ROOT / "lib" / "Explain" / "Blame" / "Weights.inc"
    weights.write_text(as_source(fit(examples, columns), list(columns)))


if __name__ == "__main__":
    main()
