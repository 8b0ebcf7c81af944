"""Typed answers to a question that has an `ask`."""
import pytest
from marking import grade

# p0 = 2·2 − 5. A move east adds 4, and one north-east adds −6: −1, 3, −3, 1, −5.
LINE = {"op": "line", "from": [0, 0], "to": [5, 2]}
PIXELS = "(0,0) (1,0) (2,1) (3,1) (4,2) (5,2)"
# y gains 0.4 at each step.
DDA = {**LINE, "algorithm": "dda"}
# The slope is 6/7. The line meets the left side at y = 165/7, and the top at x = 415/6.
CLIP = {"op": "clip-line", "from": [40, 15], "to": [75, 45], "window": [[50, 10], [80, 40]]}
CLIP["conventions"] = {"bits": "TBRL"}
INSIDE = {**CLIP, "from": [55, 15], "to": [70, 30]}
OUTSIDE = {**CLIP, "to": [45, 45]}
# p is ∓dx and ∓dy, and q the distance from (6, 3) to each side.
RATIOS = {"op": "clip-line", "algorithm": "liang-barsky", "from": [6, 3], "to": [12, 11]}
RATIOS["window"] = [[4, 4], [10, 10]]
UPRIGHT = {**RATIOS, "to": [6, 11]}
# A frame takes 1/60 s, and its retraces 400·5 + 500 µs.
RETRACE = {"op": "framebuffer", "algorithm": "pixel-time", "width": 600, "height": 400}
RETRACE |= {"refresh_rate": 60, "horizontal_retrace": 5, "vertical_retrace": 500}
MEMORY = {"op": "framebuffer", "algorithm": "memory", "width": 64, "height": 32}
MEMORY["bits_per_pixel"] = 4
TRIANGLE = {"op": "fill-polygon", "points": [[2, 1], [8, 4], [2, 7]]}
SQUARE = {"op": "clip-polygon", "points": [[0, 0], [6, 0], [6, 6], [0, 6]]}
SQUARE["window"] = [[2, 1], [5, 4]]
STAGES = [
    "(2,0) (6,0) (6,6) (2,6)",
    "(2,0) (5,0) (5,6) (2,6)",
    "(2,1) (5,1) (5,6) (2,6)",
    "(2,1) (5,1) (5,4) (2,4)",
]
# The corner at (2, 2) points inwards.
DART = {"op": "inside", "points": [[0, 0], [6, 0], [2, 2], [0, 6]], "point": [1, 1]}
KOCH = {"op": "fractal", "algorithm": "koch", "from": [0, 0], "to": [27, 0], "level": 2}
LENGTH = {"op": "vector", "algorithm": "angle", "a": [3, 4, 0], "b": [0, 12, 5]}
# x = 3·6t(1−t)² + 3·3t²(1−t) − 3t³, and y = 3·4t(1−t)² + 3t²(1−t) + 2t³.
CURVE = {"op": "bezier", "points": [[0, 0], [6, 4], [3, 1], [-3, 2]], "t": [0.5]}
X, Y = "6t^3 - 27t^2 + 18t", "11t^3 - 21t^2 + 12t"
# x = 2t/3 + t²/3, and y = 1.
THIRDS = {"op": "bezier", "points": [[0, 1], ["1/3", 1], [1, 1]], "t": [0.5]}


def cells(columns, **which):
    return {"for": "rows", "columns": columns.split(), **which}


def marks_for(daemon, problem, ask, answer):
    """Also checks that the answer as it was read gets the same marks."""
    problem = {**problem, "ask": ask}
    marked = grade(daemon, problem, answer)
    assert grade(daemon, problem, marked["read"])["parts"] == marked["parts"]
    return marked


def shares(marked):
    return [part["earned"] / part["marks"] for part in marked["parts"]]


P, P2 = [cells("p")], [cells("p", at=[2])]
CODES = ["outcode_from", "outcode_to"]
RIGHT = [
    (LINE, P2, "p2 = -3"),
    (LINE, P2, "p3 = -3"),
    (LINE, P2, "-3"),
    (LINE, P2, "At k = 2 the decision parameter is -3."),
    (LINE, P2, "p0 = -1, p1 = -1 + 4 = 3, p2 = 3 - 6 = -3"),
    (LINE, P2, "-1, 3, -3"),
    (LINE, [cells("p", at=[1, 3])], "3, 1"),
    (LINE, [cells("p", at=[1, 3])], "p3 = 1 and p1 = 3"),
    (LINE, [cells("p", first=2)], "p0 = -1, p1 = 3"),
    (LINE, [cells("p", first=2)], "-1, 3"),
    (LINE, P, "-1 3 -3 1 -5"),
    (LINE, P, "-1\n3\n-3\n1\n-5"),
    (LINE, P, "Decision values: -1, 3, -3, 1, -5"),
    (LINE, P, "p = [-1, 3, -3, 1, -5]"),
    (LINE, P, "dx = 5, dy = 2\nStep 1: -1\nStep 2: 3\nStep 3: -3\nStep 4: 1\nStep 5: -5"),
    (LINE, P, {"rows": [-1, 3, -3, 1, -5]}),
    (LINE, ["p0"], "-1"),
    (LINE, ["p0"], "2*2 - 5 = -1"),
    (LINE, ["dx", "dy", "p0"], "5, 2, -1"),
    (LINE, [cells("move")], "E, NE, E, NE, E"),
    (LINE, [cells("x y", first=3)], "(1,0) (2,1) (3,1)"),
    (LINE, P + ["pixels"], f"-1, 3, -3, 1, -5\n{PIXELS}"),
    (LINE, P + ["pixels"], f"(a) -1, 3, -3, 1, -5 (b) {PIXELS}"),
    (LINE, P + ["pixels"], f"b) {PIXELS}\na) -1 3 -3 1 -5"),
    (LINE, P + ["pixels"], f"1. -1, 3, -3, 1, -5\n2. {PIXELS}"),
    (LINE, P + ["pixels"], f"(i) -1, 3, -3, 1, -5; (ii) {PIXELS}"),
    (LINE, P + ["pixels"], f"**Part A:**\n-1, 3, -3, 1, -5\n**Part B:** using (a), {PIXELS}"),
    (DDA, [cells("x y")], "(0,0) (1,0.4) (2,0.8) (3,1.2) (4,1.6) (5,2)"),
    (DDA, [cells("x y", at=[2])], "x2 = 2, y2 = 0.8"),
    (DDA, [cells("px py")], PIXELS),
    (DDA, [cells("px py")], "x y\n0 0\n1 0\n2 1\n3 1\n4 2\n5 2"),
    (DDA, ["x_increment", "y_increment"], "The x increment is 1 and the y increment is 2/5."),
    (CLIP, CODES, "0001, 1000"),
    (CLIP, CODES, "0001\n1000"),
    (CLIP, CODES, "B = 1000, A = 0001"),
    (CLIP, ["outcode_to"], "1000"),
    (CLIP, ["outcode_and"], "0001 AND 1000 = 0000"),
    (CLIP, CODES + ["outcode_and"], "A = 0001, B = 1000\n0001 & 1000 = 0000"),
    (CLIP, ["verdict"], "Partially visible"),
    (CLIP, ["verdict"], "clip"),
    (CLIP, ["verdict"], "It needs clipping."),
    (CLIP, ["verdict"], "It can be neither trivially accepted nor rejected."),
    (CLIP, ["verdict"], "Not trivially accepted. Not trivially rejected."),
    (INSIDE, ["verdict"], "Trivially accepted, no clipping is needed"),
    (INSIDE, ["verdict"], "The line lies completely inside the clip window."),
    (OUTSIDE, ["verdict"], "The line is not visible"),
    (CLIP, [cells("x y")], "(50, 23.57) then (69.17, 40)"),
    (CLIP, CODES + ["segment"], "a) 0001 b) 1000 c) (50, 23.57) to (69.17, 40)"),
    (RATIOS, ["t_enter", "t_leave"], "1/8, 2/3"),
    (RATIOS, [cells("p q")], "p = -6, 6, -8, 8\nq = 2, 4, -1, 7"),
    (RATIOS, [cells("p q")], "-6 2\n6 4\n-8 -1\n8 7"),
    (RATIOS, [cells("q", at=[3])], "top: q = 7"),
    (
        UPRIGHT,
        [cells("p q t")],
        "p = 0, q = 2\np = 0, q = 4\np = -8, q = -1, t = 1/8\np = 8, q = 7, t = 7/8",
    ),
    (RETRACE, ["retrace_fraction"], "15%"),
    (RETRACE, ["retrace_fraction"], "0.15"),
    (MEMORY, ["size_bytes", "color_count"], "1024, 16"),
    (MEMORY, ["size_bytes", "color_count"], "(a) 64*32*4/8 = 1024 (b) 2^4 = 16"),
    (TRIANGLE, ["edge_table"], "ymin ymax x 1/m\n4 7 8 -2\n1 4 2 2\n1 7 2 0"),
    (TRIANGLE, ["edge_table"], "AB: (1, 4, 2, 2)\nBC: (4, 7, 8, -2)\nCA: (1, 7, 2, 0)"),
    (TRIANGLE, [cells("crossings", at=[2])], "y = 3: x = 2 and x = 6"),
    (TRIANGLE, [cells("crossings", at=[2])], "2, 6"),
    (SQUARE, ["stages"], "\n".join(STAGES)),
    (SQUARE, ["stages"], "Left: {}\nRight: {}\nBottom: {}\nTop: {}".format(*STAGES)),
    (TRIANGLE, [cells("crossings", first=3)], "y crossings\n1 2, 2\n2 2, 4\n3 2, 6"),
    (
        TRIANGLE,
        [cells("crossings", first=2), {"for": "spans", "first": 1}],
        "y = 1: crossings 2, 2\ny = 2: crossings 2, 4; fill 2 to 3",
    ),
    (LINE, P + ["pixels"], f"The decision values are -1, 3, -3, 1 and -5. Pixels: {PIXELS}"),
    (LINE, P, "0: -1, 1: 3, 2: -3, 3: 1, 4: -5"),
    (DDA, [cells("x y px py", first=2)], "0 0 0 (0,0)\n1 1 0.4 (1,0)"),
    (CLIP, CODES + [cells("x y", first=1)], "A 0001, B 1000. On the left x = 50, y = 23.57"),
    (RATIOS, [cells("t")], "right 2/3, left -1/3, top 7/8, bottom 1/8"),
    (KOCH, ["length", "dimension"], "(a) 16 segments of length 3, so 48 (b) 1.26"),
    (KOCH, ["length"], "48"),
    (KOCH, [cells("segments")], "1, 4, 16"),
    (LENGTH, [cells("value")], "|b| = 13, |a| = 5, a·b = 48, cos θ = 48/65, θ = 42.4°"),
    (CURVE, [cells("points")], "(3,2) (4.5,2.5) (0,1.5)\n(3.75,2.25) (2.25,2)\n(3,2.125)"),
    ({**CURVE, "algorithm": "bernstein"}, [cells("weights")], "1/8, 3/8, 3/8, 1/8"),
    (
        {**CURVE, "algorithm": "bernstein"},
        [cells("weights")],
        "B0 = 0.125, B1 = 0.375, B2 = 0.375, B3 = 0.125",
    ),
]
POLYNOMIALS = [
    f"x(t) = {X}\ny(t) = {Y}",
    f"y = {Y}, x = {X}",
    f"P(t) = ({X}, {Y}), 0 ≤ t ≤ 1",
    f"({X}, {Y})",
    f"{X}\n{Y}",
    "x(u) = 6u³ − 27u² + 18u; y(u) = 11u³ − 21u² + 12u",
    "x(t) = 18t(1-t)^2 + 9t^2(1-t) - 3t^3\ny(t) = 12t(1-t)^2 + 3t^2(1-t) + 2t^3",
    "x(t) = 3t(2t^2 - 9t + 6) and y(t) = t*(12 + t*(11*t - 21))",
    "P(t) = (1-t)^3 (0,0) + 3t(1-t)^2 (6,4) + 3t^2(1-t) (3,1) + t^3 (-3,2)",
    "B(t) = (6, 11)t^3 + (-27, -21)t^2 + (18, 12)t",
    r"$x(t) = \frac{12}{2}t^{3} - 27t^{2} + 18t$, $y(t) = 11t^3 - 21 \cdot t^2 + 12t$",
    f"P(t) = (1-t)^3 P0 + 3t(1-t)^2 P1 + 3t^2(1-t) P2 + t^3 P3\nx(t) = {X}\ny(t) = {Y}",
    f"x(t) = 18t(1-t)^2 + 9t^2(1-t) - 3t^3\n = {X}\ny(t) = {Y}\nx'(t) = 18t^2 - 54t + 18",
    {"polynomial": f"x(t) = {X}, y(t) = {Y}"},
    {"polynomial": [X, Y]},
    {"coefficients": [[0, 0], [18, 12], [-27, -21], [6, 11]]},
]
RIGHT += [(CURVE, [key], text) for key in ("polynomial", "coefficients") for text in POLYNOMIALS]
RIGHT += [
    (THIRDS, ["polynomial"], "x(t) = 0.67t + 0.33t^2, y(t) = 1"),
    (THIRDS, ["polynomial"], "x(t) = (2t + t^2)/3, y(t) = 1"),
    (DART, ["class"], "The polygon is concave."),
    (DART, ["inside", "class"], "(a) inside\n(b) Concave"),
    (DART, ["inside", "class"], "The point is inside and the polygon is concave"),
    (CURVE, ["polynomial", "points"], f"x(t) = {X}\ny(t) = {Y}\nP(0.5) = (3, 2.125)"),
]


@pytest.mark.parametrize("problem, ask, answer", RIGHT)
def test_a_right_answer_has_full_marks_and_needs_no_review(daemon, problem, ask, answer):
    marked = marks_for(daemon, problem, ask, answer)
    assert (marked["score"], marked["review"]) == (1, False), marked


@pytest.mark.parametrize(
    "problem, ask, answer, due",
    [
        # The label says that it is another row's.
        (LINE, P2, "p1 = -3", [0]),
        (LINE, P2, "p4 = -3", [0]),
        (LINE, P2, "k = 4: p = -3", [0]),
        (LINE, P2, "k p\n4 -3", [0]),
        (LINE, [cells("p", at=[1, 3])], "p3 = 1", [0.5]),
        (RATIOS, [cells("q", at=[3])], "left: q = 7", [0]),
        # The later value counts, though the earlier is right.
        (LINE, P2, "p2 = -3. Correction: p2 = 3", [0]),
        (LINE, ["p0"], "-1\nAnswer: 1", [0]),
        (CLIP, ["verdict"], "clip\nCorrection: reject", [0]),
        (CURVE, ["polynomial"], f"x(t) = {X}\ny(t) = {Y}\nx(t) = t", [0.5]),
        # The order of the question holds, though each value is the other's.
        (CLIP, CODES, "1000, 0001", [0, 0]),
        (CLIP, CODES, "(a) 1000 (b) 0001", [0, 0]),
        (MEMORY, ["size_bytes", "color_count"], "16, 1024", [0, 0]),
        (MEMORY, ["size_bytes", "color_count"], "(a) 16 (b) 1024", [0, 0]),
        (CLIP, CODES, "(b) 1000", [0, 1]),
        # Another quantity's name or unit.
        (LINE, ["p0"], "dx = -1", [0]),
        (MEMORY, ["size_bytes"], "1024 bits", [0]),
        (RETRACE, ["retrace_fraction"], "0.15 s", [0]),
        (CLIP, ["verdict"], "Accepted", [0]),
        (DART, ["inside", "class"], "inside, convex", [1, 0]),
        (INSIDE, ["verdict"], "Partially visible", [0]),
        (TRIANGLE, ["edge_table"], "ymin ymax x 1/m\n4 7 8 2\n1 4 2 2\n1 7 2 0", [0.5]),
        (CURVE, ["polynomial"], f"x(t) = {Y}, y(t) = {X}", [0]),
        (CURVE, ["polynomial"], f"y(t) = {Y}", [0.5]),
        (CURVE, ["polynomial"], f"x(t) = {X} + t^4, y(t) = {Y} + 1", [0]),
        (CURVE, ["polynomial"], "P(t) = (6, 11) + (-27, -21)t + (18, 12)t^2", [0]),
        (THIRDS, ["polynomial"], "x(t) = 0.61t + 0.33t^2, y(t) = 2", [0]),
    ],
)
def test_the_question_never_chooses_a_value(daemon, problem, ask, answer, due):
    marked = marks_for(daemon, problem, ask, answer)
    assert not marked["correct"]
    assert [share == 1 for share in shares(marked)] == [share == 1 for share in due]
    assert all(share <= most + 0.4 for share, most in zip(shares(marked), due)), marked


@pytest.mark.parametrize("denial", ["It is not convex", "It isn't convex", "Non-convex"])
def test_a_word_that_is_denied_is_left_to_a_person(daemon, denial):
    marked = marks_for(daemon, DART, ["inside", "class"], f"Inside. {denial}")
    assert (shares(marked), marked["review"]) == ([1, 0], True)


@pytest.mark.parametrize("answer", ["-3 or 3", "p2 = 3 or -3"])
def test_a_choice_of_cells_is_refused(daemon, answer):
    reply = daemon.post("/v1/grade", {"problem": {**LINE, "ask": P2}, "answer": answer})
    assert reply.json(422)["code"] == "unreadable-answer"


def test_a_wrong_polynomial_is_told_by_coordinate_and_power(daemon):
    marked = marks_for(daemon, CURVE, ["polynomial"], f"x(t) = {X}\ny(t) = 11t^3 - 20t^2 + 12t")
    (mistake,) = marked["mistakes"]
    assert mistake["id"] == "wrong-coefficient"
    assert "y(t)" in mistake["message"] and "t^2" in mistake["message"]


@pytest.mark.parametrize(
    "side", ["(1+t)^99999", "(" * 50 + "t" + ")" * 50, "t/t", "t^t", "((t+1)^200)^200", "1/0 t"]
)
def test_a_polynomial_beyond_the_bounds_is_not_read(daemon, side):
    marked = marks_for(daemon, CURVE, ["polynomial"], {"polynomial": f"x(t) = {side}"})
    assert marked["score"] == 0


def test_a_polynomial_that_is_not_asked_for_is_not_marked(daemon):
    answer = {"points": [[3, "2.125"]], "polynomial": "x(t) = t, y(t) = t"}
    assert grade(daemon, CURVE, answer)["correct"]
    assert marks_for(daemon, CURVE, ["points"], answer)["correct"]
