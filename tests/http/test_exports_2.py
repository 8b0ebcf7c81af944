"""Generator 2's worksheets and quizzes, for every operation."""
import html
import re
from collections import Counter
from fractions import Fraction
from statistics import mean
from xml.etree import ElementTree

import pytest
from generating import DIFFICULTIES, SEEDS, generators, make, quiz, recipes, solve
from typesetting import compile_latex

GAP = r"\{(\d+):(NUMERICAL|SHORTANSWER|MULTICHOICE):((?:[^\\}]|\\.)*)\}"
FORM = " (?:Give|Round|Do not round|Write any value)"
NUMBER = r"-?\d+(?:\.\d+)?(?:e[-+]\d+)?"
PER_SECOND = {"row_seconds": 10**6, "pixel_seconds": 10**9}
EVERY_LEVEL = [*DIFFICULTIES, "edge-cases"]


class Gap:
    def __init__(self, weight, kind, body):
        self.weight, self.kind = int(weight), kind
        self.options = [re.sub(r"\\(.)", r"\1", each) for each in re.split(r"(?<!\\)~", body)]
        self.right = next(each[1:] for each in self.options if each.startswith("="))
        if kind == "NUMERICAL":
            assert re.fullmatch(f"{NUMBER}:{NUMBER}", self.right)
            self.right, self.tolerance = map(float, self.right.split(":"))

    def takes(self, number):
        rights = [map(float, each[1:].split(":")) for each in self.options if each[0] == "="]
        return any(abs(number - right) <= tolerance for right, tolerance in rights)


def parts_of(text):
    """The gaps of each part."""
    return [
        [Gap(*found) for found in re.findall(GAP, part)]
        for part in re.findall("<div>(.*?)</div>", text, re.S)
    ]


def values_of(gaps):
    return [gap.right for gap in gaps if gap.right != "-"]


def leaves(value):
    if isinstance(value, (list, dict)):
        items = value.values() if isinstance(value, dict) else value
        return [leaf for item in items for leaf in leaves(item)]
    if isinstance(value, bool):
        return ["yes" if value else "no"]
    if isinstance(value, str):
        return [float(Fraction(value)) if re.fullmatch(r"-?\d+/\d+", value) else value]
    return [] if value is None else [value]


def asked_value(daemon, problem, asked):
    """One part's model answer, from the operation's own route."""
    reply = solve(daemon, problem, ask=[asked])
    answer, key = reply["answer"], asked["for"]
    if key == "rows":
        return [[row[column] for column in asked["columns"]] for row in answer["rows"]]
    if key == "polynomial":
        return reply["result"]["coefficients"]
    value = answer[key] if key in answer else answer["setup"][key]
    if key == "equation":
        return [float(Fraction(each) / Fraction(next(filter(None, value)))) for each in value]
    value = float(Fraction(value)) * PER_SECOND[key] if key in PER_SECOND else value
    return joined(value) if key == "spans" else value


def joined(spans):
    pixels = {(x, y) for y, first, last in spans for x in range(first, last + 1)}
    starts = sorted((y, x) for x, y in pixels if (x - 1, y) not in pixels)
    ends = sorted((y, x) for x, y in pixels if (x + 1, y) not in pixels)
    return [[y, first, last] for (y, first), (_, last) in zip(starts, ends)]


def in_order(values):
    words = sorted(value for value in values if isinstance(value, str))
    return words, sorted(value for value in values if not isinstance(value, str))


def questions(daemon, recipe, count=3):
    seeds = SEEDS[:count]
    return zip(make(daemon, recipe, seeds), (text for _, text in quiz(daemon, recipe, seeds)))


def recipe_of(op, algorithm, difficulty):
    return {"op": op, "algorithm": algorithm, "difficulty": difficulty, "generator": 2}


@pytest.mark.parametrize("op", generators(2))
def test_a_quiz_has_a_gap_for_each_asked_value_and_no_other(daemon, op):
    for recipe in recipes(op, generator=2, difficulties=EVERY_LEVEL):
        for made, text in questions(daemon, recipe):
            for asked, gaps in zip(made["problem"]["ask"], parts_of(text), strict=True):
                words, numbers = in_order(leaves(asked_value(daemon, made["problem"], asked)))
                assert gaps and in_order(values_of(gaps)) == (
                    words,
                    pytest.approx(numbers, rel=1e-6, abs=1e-14),
                ), text


@pytest.mark.parametrize("op", generators(2))
def test_a_quiz_is_well_formed_and_weighs_each_part_by_its_marks(daemon, op):
    for recipe in recipes(op, generator=2):
        for made, text in questions(daemon, recipe):
            rest = re.sub(GAP, "", text)
            assert not re.search("[{}]", rest), text
            ElementTree.fromstring(f"<div>{rest.replace('<br>', '')}</div>")
            task = re.split(FORM, made["statement"])[0]
            for sentence in re.split(r"\. |\n", task):
                assert sentence in html.unescape(text)
            for part in made["sheet"]["parts"]:
                assert part["label"][1:] in html.unescape(text)
            for asked, gaps in zip(made["problem"]["ask"], parts_of(text)):
                weights = [gap.weight for gap in gaps]
                due = (60 if values_of(gaps) else 4) * asked["marks"]
                assert min(weights) >= 1 and abs(sum(weights) - due) <= len(gaps)
                assert "ut a dash" in text or len(values_of(gaps)) == len(gaps)
                for gap in gaps:
                    assert gap.kind != "MULTICHOICE" or len(set(gap.options)) >= 2


@pytest.mark.parametrize("op", generators(2))
def test_a_gap_takes_the_rounding_that_its_quiz_names_and_no_rougher(daemon, op):
    for recipe in recipes(op, generator=2):
        for _, text in questions(daemon, recipe):
            for gap in (gap for gaps in parts_of(text) for gap in gaps if gap.kind == "NUMERICAL"):
                if "four significant figures" in text:
                    assert gap.takes(float(f"{gap.right:.4g}")) and not gap.takes(gap.right * 1.002)
                elif not re.search("to within|nearest whole", text):
                    places = {"two": 2, "three": 3}[re.search(r"to (two|three) decimal", text)[1]]
                    assert gap.takes(round(gap.right, places)) and gap.tolerance == 10**-places


def test_a_large_count_may_be_rounded_to_three_figures(daemon):
    gaps = [
        gap
        for recipe in recipes("framebuffer", generator=2)
        for _, text in questions(daemon, recipe, 10)
        for (gap,) in parts_of(text)
    ]
    huge = [gap for gap in gaps if gap.right > 1e6]
    assert huge and not any(0 < gap.right < 1e-3 for gap in gaps)
    for gap in huge:
        assert gap.takes(float(f"{gap.right:.3g}")) and not gap.takes(gap.right * 1.03)
    assert not any(gap.takes(gap.right + 0.5) for gap in huge if gap.right == int(gap.right))


def test_a_gap_takes_a_whole_number_where_the_part_asks_for_one(daemon):
    checked = 0
    for recipe in recipes("color", generator=2):
        for made, text in questions(daemon, recipe, 20):
            assert not ("from 0 to 255" in text and "blue run from 0 to 1" in text)
            if "nearest whole" in made["statement"]:
                assert all(gap.takes(round(gap.right)) for gap in parts_of(text)[0])
                checked += 1
    assert checked


@pytest.mark.parametrize("op", generators(2))
def test_a_quiz_asks_for_no_form_that_its_gaps_refuse(daemon, op):
    for recipe in recipes(op, generator=2, difficulties=EVERY_LEVEL):
        for made, text in questions(daemon, recipe):
            refused = "fraction|with its unit|&quot;|with columns|Do not round"
            assert not re.search(refused, text), text
            places = {asked["places"] for asked in made["problem"]["ask"] if "places" in asked}
            assert (places == {3}) == ("three decimal" in text)


def dash_score(text):
    gaps = [gap for part in parts_of(text) for gap in part]
    return sum(gap.weight for gap in gaps if gap.right == "-") / sum(gap.weight for gap in gaps)


@pytest.mark.parametrize("op", generators(2))
def test_a_dash_in_every_gap_earns_little(daemon, op):
    seeds = [f"rv{number}" for number in range(100)]
    for recipe in recipes(op, generator=2):
        scores = [dash_score(text) for _, text in quiz(daemon, recipe, seeds)]
        # A line that is parallel to a plane has no other answer, and is one in twelve.
        assert mean(scores) <= (0.13 if op == "plane" else 0.05), recipe
        assert max(scores) <= 0.2 or op == "plane", recipe


@pytest.mark.parametrize("op", ["clip-line", "inside", "plane"])
def test_the_gaps_do_not_show_the_solution(daemon, op):
    for recipe in recipes(op, generator=2):
        shapes = {
            tuple(tuple("%0%9999999999" in gap.options for gap in gaps) for gaps in parts_of(text))
            for _, text in quiz(daemon, recipe, list(range(100, 200)))
        }
        assert len(shapes) == 1, recipe


def test_a_key_does_not_round_what_must_not_be_rounded(daemon):
    recipe = recipe_of("bezier", "de-casteljau", "medium")
    key = daemon.post("/v1/problems.md", {**recipe, "seeds": SEEDS[:20]}).text()
    shown = re.findall(r"the point on the curve: \((.*), (.*)\)", key)
    right = [
        solve(daemon, made["problem"])["result"]["points"][0]
        for made in make(daemon, recipe, SEEDS[:20])
    ]
    assert [list(map(Fraction, point)) for point in shown] == [
        list(map(Fraction, point)) for point in right
    ]
    assert any(re.search(r"\.\d{5}", x + " " + y) for x, y in shown)


def test_a_quiz_says_which_way_a_winding_number_counts(daemon):
    for made, text in questions(daemon, recipe_of("inside", "winding", "hard"), 20):
        (px, py), corners = made["problem"]["point"], made["problem"]["points"]
        count = sum(
            1 if d > b else -1
            for (a, b), (c, d) in zip(corners, corners[1:] + corners[:1])
            if min(b, d) <= py < max(b, d) and a + Fraction((c - a) * (py - b), d - b) > px
        )
        assert "Count 1 for an edge that crosses the ray upward" in text
        assert values_of(parts_of(text)[1]) == [count]


def test_a_signed_distance_is_said_to_be_one(daemon):
    for _, text in questions(daemon, recipe_of("plane", "side", "medium")):
        assert "negative" in text


def test_a_stated_tolerance_is_allowed(daemon):
    for _, text in questions(daemon, recipe_of("clip-line", "midpoint-subdivision", "hard"), 6):
        assert {gap.tolerance for gap in parts_of(text)[-1] if gap.kind == "NUMERICAL"} <= {1}


@pytest.mark.parametrize("algorithm", generators(2)["clip-line"])
def test_a_rejected_line_has_the_same_gaps_for_its_ends(daemon, algorithm):
    outcomes = Counter()
    for _, text in questions(daemon, recipe_of("clip-line", algorithm, "easy"), 40):
        ends = parts_of(text)[-1]
        outcomes[len(ends), len(values_of(ends))] += 1
    assert set(outcomes) == {(4, 0), (4, 4)}


def test_pixels_and_their_coverage_are_in_the_stated_order(daemon):
    for made, text in questions(daemon, recipe_of("line", "wu", "hard"), 8):
        found = daemon.op("line", made["problem"])["result"]
        right = sorted(zip(found["pixels"], found["coverage"]))
        _, pixels, coverage = map(values_of, parts_of(text))
        assert "by rising x" in text and pixels == leaves([pixel for pixel, _ in right])
        assert coverage == pytest.approx([share for _, share in right])


def test_a_polygon_runs_anticlockwise_from_its_lowest_leftmost_vertex(daemon):
    checked = 0
    for _, text in questions(daemon, recipe_of("clip-polygon", "sutherland-hodgman", "easy"), 12):
        values = values_of(parts_of(text)[-1])
        points = list(zip(values[::2], values[1::2]))
        if points:
            sides = zip(points, points[1:] + points[:1])
            assert points[0] == min(points) and sum(a * d - b * c for (a, b), (c, d) in sides) > 0
            checked += 1
    assert checked


def test_a_quiz_states_the_conventions_that_a_problem_leaves_free(daemon):
    for made, text in questions(daemon, recipe_of("line", "dda", "easy")):
        assert "Plot both ends" in text and "Plot both ends" not in made["statement"]


@pytest.mark.parametrize("op", generators(2))
def test_a_key_ends_with_each_part_of_the_model_answer(daemon, op):
    for recipe in recipes(op, generator=2):
        request = {**recipe, "seeds": SEEDS[:2]}
        sheet, key = daemon.post("/v1/problems.md", request).text().split("# Worksheet: answer key")
        assert daemon.post("/v1/problems.md", {**request, "key": False}).text() == sheet
        for made, entry in zip(make(daemon, recipe, SEEDS[:2]), key.split("## Problem")[1:]):
            assert made["statement"] in re.sub(r"\\(.)", r"\1", html.unescape(sheet))
            rest = re.sub(r"\\(.)", r"\1", html.unescape(entry.split("**Answer**")[1]))
            parts = list(zip("abcdefgh", made["sheet"]["parts"], made["problem"]["ask"]))
            for letter, part, asked in reversed(parts):
                title = f"({letter}) {part['label']}:" if parts[1:] else part["label"][1:] + ":"
                rest, shown = rest.split(title)
                numbers = [float(Fraction(n)) for n in re.findall(NUMBER + r"(?:/\d+)?", shown)]
                wanted = leaves(asked_value(daemon, made["problem"], asked))
                assert wanted or "none" in shown or "|" in shown
                if asked["for"] not in ("equation", "polynomial", "spans"):
                    for value in in_order(wanted)[1]:
                        near = pytest.approx(value, rel=5e-3, abs=0 if abs(value) < 1e-3 else 1e-4)
                        assert near in numbers, (value, shown)


@pytest.mark.extra
def test_every_worksheet_compiles(daemon, tmp_path):
    bodies = []
    for recipe in recipes(generator=2):
        request = {**recipe, "seeds": SEEDS[:1]}
        preamble, body = daemon.post("/v1/problems.tex", request).text().split("\\begin{document}")
        assert "U+" not in body
        bodies.append(body.replace("\\end{document}", ""))
    assert "Overfull \\hbox" not in compile_latex(preamble, "".join(bodies), tmp_path)


def test_a_polynomial_is_asked_for_by_its_coefficients(daemon):
    for made, text in questions(daemon, recipe_of("bezier", "matrix", "hard")):
        p0, p1, p2, p3 = made["problem"]["points"]
        terms = [
            [a, 3 * (b - a), 3 * (a - 2 * b + c), d - a + 3 * (b - c)]
            for a, b, c, d in zip(p0, p1, p2, p3)
        ]
        assert values_of(parts_of(text)[0]) == leaves([list(term) for term in zip(*terms)])
        assert "the constant first" in text
