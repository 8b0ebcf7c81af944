"""What holds for every problem of generator 2."""
import os
import re
from statistics import mean

import pytest
from case_tests import each_pin
from generating import DIFFICULTIES, SEEDS, generators, kinds, make, marks_of, recipes, solve

EVERY_LEVEL = [*DIFFICULTIES, "edge-cases"]
FIRST_NINE = [kind for kind in kinds(2) if kind[0] in generators(1)]
CLASS = [f"{os.environ.get('SEED_PREFIX', 'c')}{number:03}" for number in range(300)]

DIGESTS = {
    "line": "e0b320c6275331e3",
    "circle": "9abce5bd1091a0b2",
    "ellipse": "94efe0f37589cd8b",
    "fill-polygon": "81dfc0afc13cbde6",
    "fill-seed": "3e515bfe4017ce79",
    "inside": "dafe7109f6e238ce",
    "clip-point": "77c1a8a9394dabfe",
    "clip-line": "9d4a04e153a36d32",
    "clip-polygon": "a77500a04d8c2330",
    "transform": "79fd3353ab6ab31e",
    "viewport": "4798968947372df5",
    "project": "56ea6786877ecbb9",
    "bezier": "9dd156ae3d5e6a28",
    "bspline": "bff5b8addbc65ecc",
    "interpolate": "3d2290050695351c",
    "fractal": "8aaeaa92e0f5708a",
    "color": "82adb0c6ce1e0e63",
    "light": "414b18d6a2ef2db7",
    "vector": "dd17502cad41d78a",
    "matrix": "dc30f7ec5ce28e96",
    "plane": "a0fa72e39bafa01c",
    "coordinates": "4c151e5d4eec0dbb",
    "framebuffer": "ac92a6f5dfc9004b",
}
test_a_seed_gives_the_same_problem_for_ever = each_pin(
    DIGESTS, generator=2, difficulties=EVERY_LEVEL
)


def test_every_operation_is_pinned():
    assert sorted(DIGESTS) == sorted(generators(2))


def each_made(daemon, op, count, **more):
    for recipe in recipes(op, generator=2, difficulties=EVERY_LEVEL):
        seeds = list(range(2 * count)) if recipe["difficulty"] == "edge-cases" else SEEDS[:count]
        yield from make(daemon, recipe, seeds, **more)


@pytest.mark.parametrize("op", generators(2))
def test_the_model_answer_scores_1(daemon, op):
    problems = [made["problem"] for made in each_made(daemon, op, 12)]
    problems += [made["problem"] for made in each_made(daemon, op, 2, profile="msbte")]
    pairs = [(problem, daemon.op(op, problem)["answer"]) for problem in problems]
    for pair, marked in zip(pairs, marks_of(daemon, pairs, feedback="hint")):
        assert marked["correct"] and not marked["review"], (pair, marked)
        assert all(part["earned"] == part["marks"] for part in marked["parts"])


@pytest.mark.parametrize("op", generators(2))
def test_the_statement_and_the_sheet_ask_what_the_problem_does(daemon, op):
    for made in each_made(daemon, op, 3):
        parts = made["sheet"]["parts"]
        for asked, part in zip(made["problem"]["ask"], parts, strict=True):
            columns = [column["key"] for column in part.get("columns", []) if column["asked"]]
            assert {key: columns if key == "columns" else part[key] for key in asked} == asked
            assert part["label"] in made["statement"]
        assert not re.search(r"\(null\)|  | [,.;]( |$)|Use the convention", made["statement"]), made


@pytest.mark.parametrize("op, algorithm", kinds(2))
def test_whole_seeds_take_each_kind_of_edge_case_in_turn(daemon, op, algorithm):
    recipe = {"op": op, "algorithm": algorithm, "generator": 2, "difficulty": "edge-cases"}
    met = [made["kind"] for made in make(daemon, recipe, list(range(48)))]
    count = len(set(met))
    assert 2 <= count <= 24 and met == [met[i % count] for i in range(48)]


def with_all_working(solution):
    """Every column of the rows that are asked for, or the whole table if none is."""
    answer = solution["answer"]
    rows = solution["trace"]["rows"][: len(answer.get("rows", [])) or None]
    return {
        **answer,
        "rows": [{**row, "mirrors": None} if "mirrors" in row else row for row in rows],
    }


@pytest.mark.sample
@pytest.mark.parametrize("op, algorithm", FIRST_NINE)
def test_a_neighbours_answer_is_no_use(daemon, op, algorithm):
    recipe = {"op": op, "algorithm": algorithm, "generator": 2, "difficulty": "medium"}
    problems = [made["problem"] for made in make(daemon, recipe, CLASS)]
    solutions = [solve(daemon, problem) for problem in problems]
    answers = [solution["answer"] for solution in solutions]
    for copies in (answers, list(map(with_all_working, solutions))):
        marks = marks_of(daemon, zip(problems, copies[1:] + copies[:1]), feedback="score")
        right, score = (mean(marked[key] for marked in marks) for key in ("correct", "score"))
        assert right <= 0.02 and score <= 0.25, (right, score)
    # Nor is any one answer shared by more than a few.
    assert max(answers.count(answer) for answer in answers) - 1 <= 0.02 * len(CLASS)
