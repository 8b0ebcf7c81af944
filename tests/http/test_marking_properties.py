"""Properties of marking, over problems made from seeds."""
import copy
import json
import os
import random
import re
from fractions import Fraction
from functools import reduce
from operator import getitem
from statistics import mean

import pytest
from folders import gathered
from generating import generators, make
from marking import READING, free_conventions, grade, numbers_in, solve

KINDS = [(op, name) for op, names in generators().items() for name in names]
RESULT_ALONE = gathered("RESULT_ALONE")
WORKED = [kind for kind in KINDS if kind not in RESULT_ALONE]
WALKS = [("line", "bresenham"), ("line", "midpoint"), ("circle", "midpoint")]
WALKS += [("circle", "bresenham"), ("ellipse", "midpoint")]
SEEDS = [f"s{number:03}" for number in range(int(os.environ.get("MARKING_SEEDS", 1)))]
UNMARKED = {"k", "step", "symbol", "t", "level", "region", "active", "end", "edge"}


def problems(daemon, op, algorithm, seeds=SEEDS):
    for difficulty in ("easy", "medium", "hard"):
        recipe = {"op": op, "algorithm": algorithm, "difficulty": difficulty}
        for made in make(daemon, recipe, [*seeds]):
            yield {"algorithm": algorithm, **made["problem"]}


def main_result(solution):
    key = "segment" if solution["op"] == "clip-line" else next(iter(solution["result"]))
    return {key: solution["result"][key]}


def number_paths(value, path=()):
    if isinstance(value, (list, dict)):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            if key not in UNMARKED:
                yield from number_paths(item, (*path, key))
    elif path[-1] != "outcode" and re.fullmatch(r"-?[\d./e-]+", str(value)):
        yield path


def some_of(paths, most, chance):
    assert paths, "there is no number to change"
    return chance.sample(paths, min(len(paths), most))


def holder_of(answer, path):
    return reduce(getitem, path[:-1], answer)


def changed(answer, path, change):
    answer = copy.deepcopy(answer)
    holder = holder_of(answer, path)
    holder[path[-1]] = str(change(Fraction(str(holder[path[-1]]))))
    return answer


@pytest.mark.parametrize("op, algorithm", KINDS)
def test_the_solution_scores_1_under_every_convention(daemon, op, algorithm):
    for problem in problems(daemon, op, algorithm):
        for conventions in free_conventions(daemon, problem, most=12):
            solution = solve(daemon, problem, **conventions)
            worked = {"rows": solution["trace"]["rows"], **main_result(solution)}
            for answer, working in ((solution, "required"), (worked, "optional")):
                marked = grade(daemon, problem, answer, working=working)
                assert marked.is_right, (problem, conventions, marked)
            assert grade(daemon, problem, main_result(solution)).is_right, (problem, conventions)


@pytest.mark.parametrize("op, algorithm", KINDS)
def test_the_solution_scores_1_as_a_pasted_table_and_at_two_places(daemon, op, algorithm):
    for problem in problems(daemon, op, algorithm):
        text = json.dumps(daemon.op(op, problem))
        rounded = json.loads(text, parse_float=lambda digits: f"{float(digits):.2f}")
        marked = grade(daemon, problem, rounded)
        assert marked.is_right, (problem, marked)
        if op in ("line", "circle", "ellipse", "bezier") or algorithm in ("scanline", "convex"):
            for ending in ("csv", "md"):
                table = daemon.post(f"/v1/ops/{op}.{ending}", problem).text()
                marked = grade(daemon, problem, table)
                assert marked.is_right, (problem, table, marked)


def walk_layouts(solution, center):
    start = solution["trace"]["setup"]["start"]
    table = solution["trace"]["rows"]
    for cx, cy in {(0, 0), tuple(center)}:
        pixels = [
            {"x": x + cx, "y": y + cy} for x, y in [start] + [(r["x"], r["y"]) for r in table]
        ]
        choices = [{"p": row["p"], "move": row["move"]} for row in table]
        chosen = [{**choice, **pixel} for choice, pixel in zip(choices, pixels[1:])]
        computed = [{**choice, **pixel} for choice, pixel in zip(choices, pixels)]
        yield from (chosen, pixels[:1] + chosen, pixels, pixels[1:])
        yield from (computed, computed + pixels[-1:], computed[1:] + pixels[-1:])


@pytest.mark.parametrize("op, algorithm", WALKS)
def test_every_layout_of_a_walk_scores_1(daemon, op, algorithm):
    for problem in problems(daemon, op, algorithm):
        for conventions in free_conventions(daemon, problem, most=4):
            solution = solve(daemon, problem, **conventions)
            for table in walk_layouts(solution, problem.get("center", (0, 0))):
                marked = grade(daemon, problem, {"rows": table})
                assert marked.is_right, (problem, table, marked)


@pytest.mark.parametrize("op, algorithm", KINDS)
def test_a_changed_result_never_scores_1(daemon, op, algorithm):
    chance = random.Random(op + algorithm)
    for problem in problems(daemon, op, algorithm):
        answer = main_result(solve(daemon, problem))
        paths = list(number_paths(answer))
        for path in some_of(paths, 4, chance):
            wrong = changed(answer, path, lambda value: value + chance.choice((-3, 3)))
            marked = grade(daemon, problem, wrong)
            assert not marked["correct"] and marked["score"] < 1, (problem, wrong, marked)


@pytest.mark.parametrize("op, algorithm", WORKED)
def test_a_planted_slip_is_one_wrong_cell_at_its_place(daemon, op, algorithm):
    chance = random.Random(op + algorithm)
    for problem in problems(daemon, op, algorithm):
        solution = solve(daemon, problem)
        answer = {"rows": solution["trace"]["rows"], **main_result(solution)}
        paths = list(number_paths({"rows": answer["rows"]}))
        for path in some_of(paths, 6, chance):
            marked = grade(daemon, problem, changed(answer, path, lambda value: value + 37))
            assert marked.places("wrong") == [path[:3]], (problem, path, marked)
            assert not marked.places("missing") + marked.places("extra"), (problem, path, marked)
            assert 0.7 <= marked["score"] < 1, (problem, path, marked)


@pytest.mark.parametrize("op, algorithm", WORKED)
def test_a_skipped_or_doubled_row_is_one_fault(daemon, op, algorithm):
    tried = 0
    for problem in problems(daemon, op, algorithm):
        solution = solve(daemon, problem)
        table = solution["trace"]["rows"]
        problem["conventions"] = solution["conventions"]
        # Without its last row, a table may only have stopped early.
        for at in range(1, len(table) - 1, 3) or range(len(table) - 1):
            for status, given in (
                ("missing", table[:at] + table[at + 1 :]),
                ("extra", table[: at + 1] + table[at:]),
            ):
                marked = grade(daemon, problem, {"rows": given, **main_result(solution)})
                faults = [mark["status"] for mark in marked["marks"] if mark["status"] != "right"]
                # Both ends' searches may come to one midpoint, which need be listed only once.
                said = [(row.get("x"), row.get("y")) for row in table]
                spare = algorithm == "midpoint-subdivision" and said[at] in said[:at]
                due = [] if spare and status == "missing" else [status]
                assert faults == due, (problem, at, marked)
                tried += 1
    assert tried


@pytest.mark.parametrize("op, algorithm", KINDS)
def test_zeros_earn_little(daemon, op, algorithm):
    scores = []
    for problem in problems(daemon, op, algorithm):
        solution = solve(daemon, problem)
        zeros = {"rows": solution["trace"]["rows"], **main_result(solution)}
        for path in list(number_paths(zeros)):
            holder_of(zeros, path)[path[-1]] = 0
        scores.append(grade(daemon, problem, zeros)["score"])
    assert mean(scores) <= 0.25, scores


@pytest.mark.parametrize("op", ["line", "circle", "ellipse"])
def test_every_pixel_of_the_box_earns_little(daemon, op):
    scores = []
    for problem in problems(daemon, op, generators()[op][0], range(10)):
        xs, ys = zip(*solve(daemon, problem)["result"]["pixels"])
        box = [(x, y) for x in range(min(xs), max(xs) + 1) for y in range(min(ys), max(ys) + 1)]
        scores.append(grade(daemon, problem, {"pixels": box})["score"])
    assert mean(scores) <= 0.25, scores


@pytest.mark.parametrize("op, algorithm", KINDS)
def test_a_hint_holds_no_expected_value(daemon, op, algorithm):
    chance = random.Random(op + algorithm)
    for problem in problems(daemon, op, algorithm):
        solution = solve(daemon, problem)
        answer = {"rows": solution["trace"]["rows"], **main_result(solution)}
        paths = list(number_paths(answer if (op, algorithm) in WORKED else main_result(solution)))
        for path in some_of(paths, 3, chance):
            wrong = changed(answer, path, lambda value: value + 37)
            hint = grade(daemon, problem, wrong, feedback="hint").reply
            told = {"correct", "score", "first_error", "mistakes", "notes", "feedback"}
            assert set(hint) == {*told, *READING}
            assert numbers_in(hint["read"]) <= numbers_in(wrong), hint
            assert not hint["review"] and hint["review_reasons"] == hint["unread"] == [], hint
            assert set(hint["first_error"]) <= {"part", "row", "column", "status"}
            words = json.dumps(
                [hint["mistakes"], hint["notes"], hint["feedback"]], ensure_ascii=False
            )
            assert not re.search(r"\d(?!\d*(st|nd|rd|th))", words), hint
