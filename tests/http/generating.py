"""What the tests of generated problems share."""
import re
from fractions import Fraction
from functools import cache
from xml.etree import ElementTree

from daemon import Daemon, catalogue

DIFFICULTIES = ["easy", "medium", "hard"]
SEEDS = [f"s{number:03}" for number in range(1, 41)]


@cache
def generators():
    """{op: algorithms} for each that sets problems. It has its own daemon, to parametrise tests."""
    with Daemon() as daemon:
        return {
            entry["op"]: entry["algorithms"]
            for entry in catalogue(daemon)
            if daemon.post("/v1/problems", {"op": entry["op"], "seeds": ["1"]}).status == 200
        }


def recipes(*ops):
    return [
        {"op": op, "algorithm": algorithm, "difficulty": difficulty}
        for op in ops or generators()
        for algorithm in generators()[op]
        for difficulty in DIFFICULTIES
    ]


def make(daemon, recipe, seeds=SEEDS, **more):
    made = daemon.post("/v1/problems", {**recipe, "seeds": seeds, **more}).json()["problems"]
    assert len(made) == len(seeds)
    return made


def problems_of(daemon, recipe, count=12):
    return [made["problem"] for made in make(daemon, recipe, SEEDS[:count])]


def solve(daemon, problem, **changes):
    return daemon.op(problem["op"], {**problem, "numbers": "exact", **changes})


def result(daemon, problem, **changes):
    return solve(daemon, problem, trace=False, **changes)["result"]


def numbers_in(value):
    if isinstance(value, (list, dict)):
        items = value.values() if isinstance(value, dict) else value
        return [number for item in items for number in numbers_in(item)]
    if isinstance(value, str):
        return [Fraction(value)] if re.fullmatch(r"-?\d+/\d+", value) else []
    return [] if isinstance(value, bool) or value is None else [value]


def quiz(daemon, recipe, seeds):
    root = ElementTree.fromstring(
        daemon.post("/v1/problems.xml", {**recipe, "seeds": seeds}).text()
    )
    assert root.tag == "quiz" and [each.get("type") for each in root] == ["cloze"] * len(seeds)
    return [(each.findtext("name/text"), each.findtext("questiontext/text")) for each in root]


def gaps_of(text):
    return [float(value) for value in re.findall(r"\{1:NUMERICAL:=([^:]*):", text)]
