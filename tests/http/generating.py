"""What the tests of generated problems share."""
import re
from fractions import Fraction
from functools import cache
from xml.etree import ElementTree

from daemon import Daemon, catalogue

DIFFICULTIES = ["easy", "medium", "hard"]
SEEDS = [f"s{number:03}" for number in range(1, 41)]


@cache
def generators(number=1):
    """{op: algorithms} for each that sets problems. It has its own daemon, to parametrise tests."""
    with Daemon() as daemon:
        request = {"seeds": ["1"], "generator": number}
        return {
            entry["op"]: entry["algorithms"]
            for entry in catalogue(daemon)
            if daemon.post("/v1/problems", {"op": entry["op"], **request}).status == 200
        }


def recipes(*ops, generator=1, difficulties=DIFFICULTIES):
    return [
        {"op": op, "algorithm": algorithm, "difficulty": difficulty, "generator": generator}
        for op in ops or generators(generator)
        for algorithm in generators(generator)[op]
        for difficulty in difficulties
    ]


def kinds(generator):
    return [(op, name) for op, names in generators(generator).items() for name in names]


def make(daemon, recipe, seeds=SEEDS, **more):
    made = daemon.post("/v1/problems", {**recipe, "seeds": seeds, **more}).json()["problems"]
    assert len(made) == len(seeds)
    return made


def problems_of(daemon, recipe, count=12):
    return [made["problem"] for made in make(daemon, recipe, SEEDS[:count])]


def solve(daemon, problem, **changes):
    return daemon.op(problem["op"], {**problem, "numbers": "exact", **changes})


def marks_of(daemon, pairs, **marking):
    """The reply to each (problem, answer). One that cannot be read scores 0."""
    submissions = [
        {"id": str(i), "problem": problem, "answer": answer}
        for i, (problem, answer) in enumerate(pairs)
    ]
    request = {"submissions": submissions, "marking": marking}
    results = daemon.post("/v1/grade/batch", request).json()["results"]
    assert all(each["error"]["code"] == "unreadable-answer" for each in results if "error" in each)
    return [{"score": 0, "correct": False, **each} for each in results]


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
