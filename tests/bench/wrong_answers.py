"""Wholly wrong answers to generated problems, each marked by itself, beside the right ones."""
import json
import os
import random
from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from typing import Any, NamedTuple

from daemon import Daemon
from generating import make, marks_of, recipes, solve
from no_work import LABELS, is_number
from scenes import encode
from timing import Client, Row, interleave

PREFIX = os.environ.get("SEED_PREFIX", "w")
SEEDS = [f"{PREFIX}{number}" for number in range(2)]
RETIMED = 20
Json = dict[str, Any]


class Case(NamedTuple):
    problem: Json
    right: Json
    wrong: Json | str
    is_right_too: bool


def changed(value: Any, chance: random.Random) -> Any:
    """Every number and verdict is another, but for those that name a row."""
    if isinstance(value, dict):
        return {k: item if k in LABELS else changed(item, chance) for k, item in value.items()}
    if isinstance(value, list):
        return [changed(item, chance) for item in value]
    if isinstance(value, bool):
        return not value
    if isinstance(value, (int, float)):
        return round(value + chance.choice([-7, -3, 2, 5]), 3)
    return changed(float(Fraction(value)), chance) if is_number(value) and "/" in value else value


def typed(answer: Json) -> str:
    """The rows as a table, and a line for each other value."""

    def text(value: Any) -> str:
        return "-" if value is None else json.dumps(value).replace('"', "")

    rows = answer.get("rows", [])
    table = [[*rows[0]], *([*map(text, row.values())] for row in rows)] if rows else []
    values = {**answer.get("setup", {}), **answer}
    lines = [f"{key} = {text(values[key])}" for key in values if key not in ("setup", "rows")]
    return "\n".join([*map(" | ".join, table), *lines])


def forms_of(solution: Json) -> list[Json]:
    """What is asked for, or else the result: alone, and with all of its working."""
    rows = solution["trace"]["rows"]
    asked = solution.get("answer", solution["result"])
    return [asked, {**asked, "rows": rows}] if rows else [asked]


def cases_of(daemon: Daemon, recipe: Json) -> Iterator[Case]:
    """A right answer with every number changed, and a neighbour's; each in JSON and typed."""
    problem, neighbour = (made["problem"] for made in make(daemon, recipe, SEEDS))
    chance = random.Random(str(problem))
    for right, other in zip(*(forms_of(solve(daemon, each)) for each in (problem, neighbour))):
        wrong = [changed(right, chance), other]
        wrong += [typed(answer) for answer in wrong]
        marks = marks_of(daemon, [(problem, answer) for answer in (right, *wrong)])
        assert marks[0]["correct"], problem
        for answer, mark in zip(wrong, marks[1:]):
            if "error" not in mark:
                yield Case(problem, right, answer, mark["correct"])


def time_of(client: Client, case: Case, answer: Any, rounds: int) -> float:
    body = encode({"problem": case.problem, "answer": answer})
    timed = interleave({"ours": partial(client.post, "/v1/grade", body)}, rounds)["ours"]
    assert json.loads(bytes(timed.output))["correct"] == (answer is case.right)
    return float(timed.seconds)


def wrong_answers(daemon: Daemon) -> Iterator[Row]:
    client = Client(daemon.port)
    every = [recipe for generator in (1, 2) for recipe in recipes(generator=generator)]
    cases = [case for recipe in every for case in cases_of(daemon, recipe)]
    # A neighbour may have the same verdict, or the same shape.
    wrong = [case for case in cases if not case.is_right_too]
    assert len(wrong) > 0.95 * len(cases)
    wrong.sort(key=lambda case: time_of(client, case, case.wrong, 1))
    # One round is at the mercy of the machine.
    slowest = max(wrong[-RETIMED:], key=lambda case: time_of(client, case, case.wrong, 3))
    picked = {"median": wrong[len(wrong) // 2], "90th percentile": wrong[len(wrong) * 9 // 10]}
    for name, case in {**picked, "slowest": slowest}.items():
        seconds, right = (time_of(client, case, each, 15) for each in (case.wrong, case.right))
        subject = "{op}, {algorithm}".format(**case.problem)
        measured = f"{seconds / right:.0f}× its cost ({seconds * 1e3:.2f} ms: {subject})"
        yield Row(f"Of {len(wrong):,} wholly wrong answers, the {name}", "The right one", measured)
