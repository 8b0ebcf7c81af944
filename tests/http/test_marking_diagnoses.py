"""No mistake is named where unfinished work or one slip explains the answer as well."""
import random
from fractions import Fraction

import pytest
from marking import grade, solve
from test_marking_properties import KINDS, changed, main_result, number_paths, problems

SEEDS = ["1", "2", "3"]


def shortest_result(solution):
    pieces = {key: solution["result"].get(key) for key in ("octant", "quadrant")}
    return {key: piece for key, piece in pieces.items() if piece} or main_result(solution)


@pytest.mark.parametrize("op, algorithm", KINDS)
def test_right_work_that_stops_is_only_unfinished(daemon, op, algorithm):
    for problem in problems(daemon, op, algorithm, SEEDS):
        solution = solve(daemon, problem)
        table = solution["trace"]["rows"]
        ((key, items),) = shortest_result(solution).items()
        answers = [{"rows": table[:count]} for count in range(1, len(table) + 1)[-4:]]
        answers += [{key: items[:count]} for count in range(1, len(items))[-3:]]
        if {"p", "x", "y"} <= set(table[0]):
            answers += [{"rows": [{"x": row["x"], "y": row["y"]} for row in table[:-1]]}]
        for answer in answers:
            marked = grade(daemon, problem, answer)
            assert set(marked.named) <= {"stopped-early"}, (problem, answer, marked)


@pytest.mark.parametrize("op, algorithm", KINDS)
def test_a_value_that_is_out_by_one_is_only_a_slip(daemon, op, algorithm):
    chance = random.Random(op + algorithm)
    for problem in problems(daemon, op, algorithm, SEEDS):
        solution = solve(daemon, problem)
        result = shortest_result(solution)
        for answer in (result, {"rows": solution["trace"]["rows"], **result}):
            paths = [*number_paths(answer)]
            for path in chance.sample(paths, min(len(paths), 4)):
                wrong = changed(answer, path, lambda value: value + chance.choice((-1, 1)))
                marked = grade(daemon, problem, wrong)
                # A tie that is taken the other way is that very slip.
                told = {"arithmetic-slip", "sign-slip"}
                told |= {"wrong-convention"} if op in ("line", "circle") else set()
                assert set(marked.named) <= told, (problem, path, wrong, marked)


@pytest.mark.parametrize("algorithm", [name for op, name in KINDS if op == "clip-line"])
def test_a_wrong_verdict_or_result_alone_names_no_misunderstanding(daemon, algorithm):
    for problem in problems(daemon, "clip-line", algorithm, SEEDS + ["4", "5", "6"]):
        solution = solve(daemon, problem)
        table = solution["trace"]["rows"]
        answers = [{"rows": table[:count], "visible": False} for count in range(len(table) + 1)]
        answers += [{"rows": table, "segment": [problem["from"], problem["to"]]}]
        if algorithm == "liang-barsky" and [row["q"] < 0 for row in table].count(True) == 1:
            # The one exception: a whole table whose only crossings are with left and bottom.
            inside = [row["edge"] for row in table if 0 < Fraction(row["t"]) < 1]
            del answers[-2 : -1 if inside == ["left", "bottom"] else -2]
        for answer in answers:
            marked = grade(daemon, problem, answer)
            assert not marked["correct"]
            false = {"entering-leaving-swapped", "accepted-on-zero-and"} & set(marked.named)
            assert not false, (problem, answer, marked)
