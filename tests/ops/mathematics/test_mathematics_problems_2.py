"""What generator 2 promises of its short sums."""
import itertools
import math
import re
from collections import Counter
from fractions import Fraction

import pytest
from generating import DIFFICULTIES, generators, make, marks_of

OPS = ["vector", "matrix", "plane", "coordinates", "framebuffer"]
CLASS = [f"m{number}" for number in range(300)]


def made_for(daemon, op, algorithm, difficulty):
    recipe = {"op": op, "algorithm": algorithm, "difficulty": difficulty, "generator": 2}
    return make(daemon, recipe, CLASS, key=False)


def problems(daemon, *recipe):
    return [made["problem"] for made in made_for(daemon, *recipe)]


def edge_cases(daemon, op, algorithm):
    cases = made_for(daemon, op, algorithm, "edge-cases")
    assert len({frozenset(made["problem"]) for made in cases}) == 1
    assert "conventions" not in cases[0]["problem"]
    return [(made["kind"], made["problem"]) for made in cases]


def dot(a, b):
    return sum(x * y for x, y in zip(a, b))


def minus(a, b):
    return [x - y for x, y in zip(a, b)]


def cross(a, b):
    return [a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3)]


def has_whole_length(vector):
    return math.isqrt(dot(vector, vector)) ** 2 == dot(vector, vector)


def determinant(rows):
    return sum(
        (-1) ** sum(a > b for a, b in itertools.combinations(order, 2))
        * math.prod(row[column] for row, column in zip(rows, order))
        for order in itertools.permutations(range(len(rows)))
    )


def plane_of(problem):
    """Its normal, and d."""
    if "plane" in problem:
        return [problem["plane"][key] for key in "abc"], problem["plane"]["d"]
    a, b, c = problem["points"]
    normal = cross(minus(b, a), minus(c, a))
    return normal, -dot(normal, a)


def height(problem, point):
    normal, d = plane_of(problem)
    return dot(normal, point) + d


@pytest.mark.parametrize("op", OPS)
def test_a_class_gets_many_different_problems(daemon, op):
    for algorithm, difficulty in itertools.product(generators(2)[op], DIFFICULTIES):
        statements = {made["statement"] for made in made_for(daemon, op, algorithm, difficulty)}
        assert len(statements) >= (120 if difficulty == "easy" else 230), (algorithm, difficulty)


MEASURED = {
    "length": lambda a: [a],
    "unit": lambda a: [a],
    "angle": lambda a, b: [a, b],
    "sum": lambda a, b: [[x + y for x, y in zip(a, b)]],
    "difference": lambda a, b: [minus(a, b)],
    "cross": lambda a, b: [cross(a, b)],
}


@pytest.mark.parametrize("algorithm", MEASURED)
def test_only_a_hard_vector_has_a_length_that_is_not_whole(daemon, algorithm):
    # An easy cross product is not measured.
    for difficulty in DIFFICULTIES[algorithm == "cross" :]:
        for problem in problems(daemon, "vector", algorithm, difficulty):
            for vector in MEASURED[algorithm](*(problem[key] for key in "ab" if key in problem)):
                assert has_whole_length(vector) == (difficulty != "hard"), problem


def test_no_one_length_is_common(daemon):
    for difficulty in DIFFICULTIES:
        vectors = [problem["a"] for problem in problems(daemon, "vector", "length", difficulty)]
        assert max(Counter(dot(a, a) for a in vectors).values()) <= 0.12 * len(CLASS)


def test_each_vector_edge_case_is_what_it_says(daemon):
    holds = {
        "is positive": lambda a, b: min(a) > 0,
        "is negative": lambda a, b: max(a) < 0,
        "along an axis": lambda a, b: a.count(0) == 2,
        "in the hundreds": lambda a, b: all(100 <= x < 1000 for x in a),
        "same way as a": lambda a, b: not any(cross(a, b)) and dot(a, b) > 0,
        "opposite way to a": lambda a, b: not any(cross(a, b)) and dot(a, b) < 0,
        "right angles to a": lambda a, b: any(b) and dot(a, b) == 0,
    }
    for kind, problem in edge_cases(daemon, "vector", "angle"):
        (check,) = [check for words, check in holds.items() if kind.endswith(words)]
        assert check(problem["a"], problem["b"]), (kind, problem)


@pytest.mark.parametrize("difficulty", DIFFICULTIES)
def test_only_a_hard_inverse_is_over_a_determinant_that_gives_endless_decimals(daemon, difficulty):
    for problem in problems(daemon, "matrix", "inverse", difficulty):
        size = abs(determinant(problem["a"]))
        assert 2 <= size <= 50 and (1000 % size != 0) == (difficulty == "hard")
        assert problem["a"] != [list(column) for column in zip(*problem["a"])]


@pytest.mark.parametrize("algorithm", ["product", "inverse"])
def test_each_matrix_edge_case_is_what_it_says(daemon, algorithm):
    for kind, problem in edge_cases(daemon, "matrix", algorithm):
        rows, columns = len(problem["a"]), len(problem["a"][0])
        if algorithm == "inverse":
            assert rows == columns and determinant(problem["a"])
        if "first entry" in kind:
            assert problem["a"][0][0] == 0
        elif "more" not in kind:
            assert kind == f"A is {rows} by {columns}"
        elif algorithm == "product":
            assert columns > rows if "more columns" in kind else rows > columns


def test_a_planes_equation_is_stated_as_it_is_given(daemon):
    for difficulty in ["medium", "edge-cases"]:
        for made in made_for(daemon, "plane", "side", difficulty):
            left = re.search("equation (.*?) = 0", made["statement"])[1].replace("−", "-")
            terms = re.findall(r"([+-]?)(?=\w)(\d*)([xyz]?)", left.replace(" ", ""))
            read = {letter: int(sign + (size or "1")) for sign, size, letter in terms}
            normal, d = plane_of(made["problem"])
            assert [read.get(letter, 0) for letter in ["x", "y", "z", ""]] == [*normal, d]


def test_a_medium_plane_has_a_unit_normal_in_fractions(daemon):
    for problem in problems(daemon, "plane", "from-points", "medium"):
        assert has_whole_length(plane_of(problem)[0])


@pytest.mark.parametrize("difficulty", DIFFICULTIES)
def test_points_lie_on_both_sides_and_below_hard_at_a_whole_distance(daemon, difficulty):
    distances = [
        height(problem, problem["point"]) / math.sqrt(dot(*[plane_of(problem)[0]] * 2))
        for problem in problems(daemon, "plane", "side", difficulty)
    ]
    sides = Counter((distance > 0) - (distance < 0) for distance in distances)
    assert min(sides[1], sides[-1]) >= 100
    if difficulty == "hard":
        assert 10 <= sides[0] <= 45
    else:
        assert all(distance.is_integer() and distance for distance in distances)


@pytest.mark.parametrize("difficulty", DIFFICULTIES)
def test_a_few_lines_are_parallel_and_below_hard_the_rest_cross_at_a_whole_point(
    daemon, difficulty
):
    places = Counter()
    for problem in problems(daemon, "plane", "line", difficulty):
        start, end = (height(problem, problem[key]) for key in ("from", "to"))
        if start == end:
            assert start != 0
            places["parallel"] += 1
            continue
        t = Fraction(start, start - end)
        places["between" if 0 < t < 1 else "beyond"] += 1
        run = minus(problem["to"], problem["from"])
        assert difficulty == "hard" or all((t * each).denominator == 1 for each in run)
    if difficulty == "easy":
        assert set(places) == {"between"}
    else:
        assert 10 <= places["parallel"] <= 40 and min(places["between"], places["beyond"]) >= 80


@pytest.mark.parametrize("algorithm", ["from-points", "side", "line"])
def test_each_plane_edge_case_is_what_it_says(daemon, algorithm):
    for kind, problem in edge_cases(daemon, "plane", algorithm):
        normal, d = plane_of(problem)
        first = problem.get("point") or problem.get("from") or problem["points"][0]
        rise = dot(normal, minus(problem["to"], first)) if algorithm == "line" else None
        assert {
            "the plane cuts all three axes": all(normal) and d,
            "the plane is at right angles to an axis": normal.count(0) == 2,
            "the plane is parallel to the z axis": normal[2] == 0 and d,
            "the plane passes through the origin": d == 0,
            "the first point lies on the plane": height(problem, first) == 0 and rise != 0,
            "the line, if there is one, is parallel to the plane": rise is None
            or (rise == 0 and height(problem, first)),
        }[kind], (kind, problem)


def test_coordinates_go_both_ways_in_every_quadrant(daemon):
    for difficulty, ways in zip(DIFFICULTIES, [2, 4, 4]):
        met = Counter()
        for problem in problems(daemon, "coordinates", "convert", difficulty):
            value = problem["value"]
            if problem["from"] == "cartesian":
                quadrant = math.degrees(math.atan2(value[1], value[0])) % 360 // 90
                measured = value if problem["to"] == "spherical" else value[:2]
                assert all(value) and (difficulty == "hard" or has_whole_length(measured))
            else:
                quadrant = value[1] // 90
                assert value[1] % 90 in ((30, 45, 60) if difficulty != "hard" else range(10, 81))
            met[problem["from"], problem["to"], quadrant] += 1
            named = problem.get("conventions", {})
            assert ("azimuth" in named) == (problem["to"] != "cartesian")
            assert ("phi" in named) == ("spherical" in (problem["from"], problem["to"]))
        assert len(met) == 4 * ways


def test_each_coordinates_edge_case_is_what_it_says(daemon):
    for kind, problem in edge_cases(daemon, "coordinates", "convert"):
        assert (problem["from"] == "spherical") == ("spherical" in kind)
        claims = re.findall(r"([xyz](?:(?:, | and )[xyz])*) (?:is|are) (\w+)", kind)
        assert claims or "spherical" in kind
        for names, word in claims:
            for name in re.findall("[xyz]", names):
                value = problem["value"]["xyz".index(name)]
                assert word == ("positive" if value > 0 else "negative" if value else "0")


def test_a_height_found_from_a_ratio_is_whole_and_a_hard_palette_needs_rounding_up(daemon):
    for problem in problems(daemon, "framebuffer", "memory", "hard"):
        assert (problem["width"] / Fraction(problem["aspect_ratio"])).denominator == 1
        assert not math.log2(problem["color_count"]).is_integer()


def test_retrace_leaves_time_to_draw(daemon):
    for difficulty in ["medium", "hard"]:
        for problem in problems(daemon, "framebuffer", "pixel-time", difficulty):
            rows = problem.get("height") or problem["width"] / Fraction(problem["aspect_ratio"])
            lost = rows * problem["horizontal_retrace"] + problem["vertical_retrace"]
            assert lost * problem["refresh_rate"] <= 0.8e6


def test_each_frame_buffer_edge_case_is_what_it_says(daemon):
    for kind, problem in edge_cases(daemon, "framebuffer", "address"):
        width, depth, (x, y) = problem["width"], problem["bits_per_pixel"], problem["point"]
        assert width * problem["height"] * depth % 8 == 0
        assert ("32 bits" in kind) == ((y * width + x) * depth // 8 >= 2**31)
        assert ("higher" in kind) == (problem["height"] > width)
        assert ("less than a byte" in kind) == (depth < 8)
        assert ("and a half" in kind) == (depth == 12)


def typed_inverse(problem):
    (a, b), (c, d) = problem["a"]
    rows = [[Fraction(x, a * d - b * c) for x in row] for row in ([d, -b], [-c, a])]
    return "\n".join(f"({left}, {right})" for left, right in rows)


def typed_angle(problem):
    a, b = problem["a"], problem["b"]
    return f"{math.degrees(math.acos(dot(a, b) / math.sqrt(dot(a, a) * dot(b, b)))):.2f}°"


def typed_polar(problem):
    u, v = problem["value"]
    if problem["to"] == "polar":
        return f"r = {math.hypot(u, v):.2f}, θ = {math.degrees(math.atan2(v, u)) % 360:.2f}"
    return f"({u * math.cos(math.radians(v)):.2f}, {u * math.sin(math.radians(v)):.2f})"


def typed_times(problem):
    row = 1e6 / problem["refresh_rate"] / problem["height"]
    return f"row time = {row:#.4g} µs\npixel time = {1000 * row / problem['width']:#.4g} ns"


@pytest.mark.parametrize(
    "op, algorithm, typed",
    [
        ("matrix", "inverse", typed_inverse),
        ("vector", "angle", typed_angle),
        ("coordinates", "convert", typed_polar),
        ("framebuffer", "pixel-time", typed_times),
    ],
)
def test_an_answer_rounded_as_the_statement_says_is_right(daemon, op, algorithm, typed):
    pairs = [(each, typed(each)) for each in problems(daemon, op, algorithm, "easy")[:60]]
    for pair, marked in zip(pairs, marks_of(daemon, pairs)):
        assert marked["correct"], pair
