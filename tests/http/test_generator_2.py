"""What holds for every problem of generator 2."""
import os
import re
from fractions import Fraction
from statistics import mean

import pytest
from case_tests import each_pin
from generating import (
    DIFFICULTIES,
    SEEDS,
    generators,
    kinds,
    make,
    marks_of,
    numbers_in,
    recipes,
    solve,
)

EVERY_LEVEL = [*DIFFICULTIES, "edge-cases"]
FIRST_NINE = [kind for kind in kinds(2) if kind[0] in generators(1)]
CLASS = [f"{os.environ.get('SEED_PREFIX', 'c')}{number:03}" for number in range(300)]

DIGESTS = {
    "line": "cfcdb47394a03cdf",
    "circle": "d46d60154b03c56d",
    "ellipse": "076c89977140ebf1",
    "fill-polygon": "f853d46bc41f4ac3",
    "fill-seed": "7b23b349b46562f5",
    "inside": "1aa4730721cba83a",
    "clip-point": "77c1a8a9394dabfe",
    "clip-line": "1fc8f3dbed8eaa02",
    "clip-polygon": "8d1ab0469f673aad",
    "transform": "3dfe15afda4dbfa8",
    "viewport": "6ffa4347fd775d93",
    "project": "f4109a222ca74dda",
    "bezier": "b06e1bc829720ab8",
    "bspline": "eae71192e65f6298",
    "interpolate": "aefa8bbf07cd574c",
    "fractal": "ebbc1e7235185600",
    "color": "05966b353f932942",
    "light": "31fdfbdb3b4bb4f1",
    "vector": "1640f7b92c0b0590",
    "matrix": "9de93da16262167e",
    "plane": "692ec8e5b3f3bb85",
    "coordinates": "b57a00a80a0c7d45",
    "framebuffer": "83437f0c90412c33",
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
        prose = re.sub(r"\n    .*", "", made["statement"])
        assert not re.search(r"\(null\)|  | [,.;]( |$)|Use the convention", prose), made


def cell_text(value):
    if isinstance(value, list):
        items = ", ".join(map(cell_text, value))
        return f"({items})" if len(value) == 2 else items
    return "-" if value is None else str(value)


@pytest.mark.parametrize("op", generators(2))
def test_a_statement_names_its_sheets_columns_and_such_a_table_is_read(daemon, op):
    for made in each_made(daemon, op, 6):
        named = re.findall(r"columns (.*? and \S+?)[,.;](?: |$)", made["statement"])
        assert len(named) == made["statement"].count("with columns")
        tables = [part for part in made["sheet"]["parts"] if "columns" in part]
        for names, part in zip(named, tables, strict=bool(named)):
            header = re.split(", | and ", names)
            assert header == [column["label"] for column in part["columns"]]
            asked = made["problem"]["ask"][made["sheet"]["parts"].index(part)]
            problem = {**made["problem"], "ask": [asked]}
            rows = solve(daemon, problem)["answer"]["rows"]
            lines = [[cell_text(row[column["key"]]) for column in part["columns"]] for row in rows]
            text = "\n".join(" | ".join(line) for line in [header, *lines])
            assert not rows or marks_of(daemon, [(problem, text)])[0]["correct"], text


def stated_places(statement):
    found = re.search(r"to (two|three) decimal places|Do not round", statement)
    return found and (3 if found[1] == "three" else 2)


def rounded(value, places):
    if isinstance(value, dict):
        kept = {"t"} if "level" in value else set()
        return {key: item if key in kept else rounded(item, places) for key, item in value.items()}
    if isinstance(value, list):
        return [rounded(item, places) for item in value]
    is_fraction = isinstance(value, str) and "/" in value and numbers_in(value)
    return round(float(Fraction(value)), places) if is_fraction or type(value) is float else value


@pytest.mark.parametrize("op", generators(2))
def test_a_part_that_is_not_whole_has_the_places_that_its_statement_names(daemon, op):
    for made in each_made(daemon, op, 8):
        places = stated_places(made["statement"])
        for asked in made["problem"]["ask"]:
            assert asked.get("places", places) == places, made
            if re.search("significant|nearest whole", made["statement"]):
                continue
            if "to within" in made["statement"] and asked["for"] == "segment":
                continue
            problem = {**made["problem"], "ask": [asked]}
            answer = solve(daemon, problem)["answer"]
            pairs = zip(
                numbers_in(answer), numbers_in(rounded(answer, 0)), numbers_in(rounded(answer, 1))
            )
            whole, rough = (
                max(gaps) for gaps in zip((0, 0), *((abs(a - b), abs(a - c)) for a, b, c in pairs))
            )
            assert whole < 1e-9 or "places" in asked, made
            if rough > 0.011:
                fine, coarse = marks_of(
                    daemon, [(problem, rounded(answer, n)) for n in (places, 1)]
                )
                assert fine["correct"], (problem, fine)
                # One place may happen to be what a slope or a sine that was rounded early gives.
                assert not coarse["correct"] or "follow from" in str(coarse.get("notes")), problem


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
