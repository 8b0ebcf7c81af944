"""Students who see a generated problem's statement and nothing else.

A solver is `solve(statement, choose)` and returns the answer as typed. Where the statement leaves
something open, `choose(a, b, ...)` picks one textbook's way by the seed.
"""
import math
import os
import random
import re
from fractions import Fraction

import pytest
from generating import generators, make, marks_of, recipes

SEEDS = [
    f"{os.environ.get('SEED_PREFIX', 's')}{number:03}"
    for number in range(int(os.environ.get("SEEDS", 8)))
]
SAID = ["score", "feedback", "review_reasons", "error"]
NUMBER = r"-?\d+(?:\.\d+|/\d+)?"


def numbers(text):
    """Each number that is no part of a name, such as p0."""
    return [Fraction(each) for each in re.findall(rf"(?<![\w.]){NUMBER}", text.replace("−", "-"))]


def points(text):
    found = re.findall(rf"\({NUMBER}(?:, {NUMBER})+\)", text.replace("−", "-"))
    return [tuple(numbers(each)) for each in found]


def after(words, text):
    """The first number after a pattern."""
    return numbers(text[re.search(words, text).end() :])[0]


def half_up(value):
    return math.floor(value + Fraction(1, 2))


def typed(value, places=None):
    """A word, a number or a point: exact, or to so many decimal places."""
    if isinstance(value, tuple):
        return f"({', '.join(typed(each, places) for each in value)})"
    if places is None or isinstance(value, (str, int)):
        return str(value)
    size = half_up(abs(value) * 10**places) / 10**places
    return f"{-size if value < 0 and size else size:.{places}f}"


def listed(values, places=None):
    return ", ".join(typed(each, places) for each in values)


def table(header, rows, places=None):
    return "\n".join(" | ".join(typed(each, places) for each in row) for row in [header, *rows])


def solver_test(solvers):
    """The test that {op: solver} earns full marks, with every generator and algorithm."""
    every = [
        recipe
        for generator in (1, 2)
        for op in solvers
        if op in generators(generator)
        for recipe in recipes(op, generator=generator)
    ]

    @pytest.mark.parametrize("recipe", every, ids=lambda each: "-".join(map(str, each.values())))
    def test(daemon, recipe):
        made, pairs = make(daemon, recipe, SEEDS), []
        for seed, each in zip(SEEDS, made):
            pick = random.Random(seed).choice
            answer = solvers[recipe["op"]](each["statement"], lambda *ways: pick(ways))
            pairs.append((each["problem"], answer))
        missed = [
            f"{seed}: {each['statement']}\n{answer}\n{ {key: marked.get(key) for key in SAID} }"
            for seed, each, (_, answer), marked in zip(SEEDS, made, pairs, marks_of(daemon, pairs))
            if not marked["correct"] or marked["review"]
        ]
        assert not missed, f"{len(missed)} of {len(SEEDS)} missed, as did {missed[0]}"

    return test
