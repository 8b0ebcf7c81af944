"""Right answers in the layouts that students choose, each worked by hand: (problem, ask, text)."""


def cells(columns, **which):
    return {"for": "rows", "columns": columns.split(), **which}


def lettered(problem, ask, *parts):
    """With and without the parts' letters."""
    labelled = "\n".join(f"({letter})\n{part}" for letter, part in zip("abcd", parts))
    return [(problem, ask, labelled), (problem, ask, "\n".join(parts))]


def either(problem, ask, *texts):
    """With and without the ask."""
    return [(problem, each, text) for text in texts for each in (ask, None)]


def asked(problem, ask, *texts):
    return [(problem, ask, text) for text in texts]


A = [[1, 2, 3], [2, 1, 0], [3, 5, 4]]
SUM = {"op": "matrix", "algorithm": "sum", "a": A, "b": [[0, -1, 4], [-1, 1, 9], [-1, -4, 2]]}
COLUMN = {"op": "matrix", "algorithm": "product", "a": A, "b": [[1], [-2], [3]]}
ROW = {**COLUMN, "a": [[1, -2, 3]], "b": A}
ONE = {**COLUMN, "a": [[1, 2, 3]]}
TALL = {"op": "matrix", "algorithm": "transpose", "a": [[1, 2, 3, 4, 5], [7, 0, 9, 8, 6]]}
DETERMINANT = {"op": "matrix", "algorithm": "determinant", "a": A}
MATRICES = [
    *either(SUM, ["matrix"], "1 1 7\n1 2 9\n2 1 6", "A + B =\n1 1 7\n1 2 9\n2 1 6"),
    *either(SUM, ["matrix"], "1, 1, 7\n1, 2, 9\n2, 1, 6", "| 1 1 7 |\n| 1 2 9 |\n| 2 1 6 |"),
    *either(SUM, ["matrix"], "1\t1\t7\n1\t2\t9\n2\t1\t6"),
    *either(COLUMN, ["matrix"], "6\n0\n5", "[6]\n[0]\n[5]", "AB = [6; 0; 5]", "(6), (0), (5)"),
    *either(COLUMN, ["matrix"], "AB = (6, 0, 5)", "[[6], [0], [5]]"),
    *either(ROW, ["matrix"], "6 15 15", "AB = [6 15 15]"),
    *either(ONE, ["matrix"], "6", "[6]", "AB = (6)", "AB = 1 - 4 + 9 = 6"),
    *either(TALL, ["matrix"], "1 7\n2 0\n3 9\n4 8\n5 6"),
    *either(DETERMINANT, ["determinant"], "det A = 9", "det A = 1(4) - 2(8) + 3(7) = 9"),
]

# x = 18t − 27t² + 6t³ and y = 12t − 21t² + 11t³.
CURVE = {"op": "bezier", "points": [[0, 0], [6, 4], [3, 1], [-3, 2]], "t": [0.5, 1]}
BASIS = {**CURVE, "algorithm": "matrix"}
ON_CURVE = ["(3, 2.125), (-3, 2)", "P(0.5) = (3, 2.125)\nP(1) = (-3, 2)"]
ON_CURVE += ["t = 0.5: (3, 2.125)\nt = 1: (-3, 2)"]
COEFFICIENTS = ["Coefficients = (0, 0), (18, 12), (-27, -21), (6, 11)"]
COEFFICIENTS += ["c0 = (0, 0), c1 = (18, 12), c2 = (-27, -21), c3 = (6, 11)"]
# x = 8t and y = 16t(1 − t).
ARCH = {"op": "bezier", "points": [[0, 0], [4, 8], [8, 0]]}
STEPS = {**ARCH, "algorithm": "forward-difference", "t": [0, 0.25, 0.5, 0.75, 1]}
STEPPED = "(0, 0), (2, 3), (4, 4), (6, 3), (8, 0)"
DIFFERENCES = [cells("differences", first=1), "points"]
HALVES = {**ARCH, "algorithm": "subdivision", "t": [0.5]}
SIDES = [cells("left"), cells("right")]
# 2a + b = (6, 9), a + 4b + c = (12, 0) and b + 2c = (6, −9). At t = ½, add (a − b)/8 to the mean.
NATURAL = {"op": "interpolate", "algorithm": "natural-cubic", "points": [[0, 0], [2, 3], [4, 0]]}
NATURAL |= {"nodes": [0, 1, 2], "t": [0.5, 1.5]}
TANGENTS = [
    "Tangents: (2, 4.5), (2, 0), (2, -4.5)",
    "P0' = (2, 4.5), P1' = (2, 0), P2' = (2, -4.5)",
]
CURVES = [
    *(
        case
        for first in COEFFICIENTS
        for second in ON_CURVE
        for case in lettered(BASIS, ["coefficients", "points"], first, second)
    ),
    *(
        case
        for first in TANGENTS
        for case in lettered(NATURAL, ["tangents", "points"], first, "(1, 2.0625), (3, 2.0625)")
    ),
    *lettered(STEPS, DIFFERENCES, "ΔP = (2, 3), Δ²P = (0, -2)", STEPPED),
    *lettered(STEPS, DIFFERENCES, "dP = (2, 3); d2P = (0, -2)", STEPPED),
    *lettered(STEPS, DIFFERENCES, "ΔP = (2, 3)\nΔ²P = (0, -2)", STEPPED),
    *either(
        STEPS,
        DIFFERENCES,
        "t | P | ΔP | Δ²P\n0 | (0, 0) | (2, 3) | (0, -2)\n0.25 | (2, 3) | (2, 1) | (0, -2)\n"
        "0.5 | (4, 4) | (2, -1) | (0, -2)\n0.75 | (6, 3) | (2, -3) | (0, -2)\n"
        "1 | (8, 0) | (2, -5) | (0, -2)",
    ),
    *asked(
        HALVES,
        SIDES,
        "left | right\n(0, 0) | (4, 4)\n(2, 4) | (6, 4)\n(4, 4) | (8, 0)",
        "i | left | right\n0 | (0, 0) | (4, 4)\n1 | (2, 4) | (6, 4)\n2 | (4, 4) | (8, 0)",
        "left | (0, 0) | (2, 4) | (4, 4)\nright | (4, 4) | (6, 4) | (8, 0)",
        "t | left | right\n0.5 | (0, 0), (2, 4), (4, 4) | (4, 4), (6, 4), (8, 0)",
        "(0, 0), (2, 4), (4, 4)\n(4, 4), (6, 4), (8, 0)",
    ),
]

BOX = {"op": "clip-line", "window": [[4, 4], [10, 10]]}
BOX["conventions"] = {"edge_order": "LRBT"}
UPRIGHT = {**BOX, "algorithm": "cyrus-beck", "from": [6, 3], "to": [6, 11]}
SLANTED = {**UPRIGHT, "to": [12, 11]}
RATIOS = {**SLANTED, "algorithm": "liang-barsky"}
WITHIN = {**RATIOS, "from": [5, 5], "to": [9, 7]}
WITHIN_TABLE = "edge p q t\nleft -4 1 -0.25\nright 4 5 1.25\nbottom -2 1 -0.5\ntop 2 5 2.5"
RATIO_ROWS = "L -6 2 -0.33\nR 6 4 0.67\nB -8 -1 0.125\nT 8 7 0.875"
ENDS = "(6.75, 4), (10, 8.33)"
# The slope is 1: it meets x = 4 at y = 5, and y = 10 at x = 9.
CUT = {**BOX, "from": [2, 3], "to": [11, 12]}
CUT["conventions"] = {"bits": "TBRL", "edge_order": "LRBT", "first_end": "from"}
CODES = ["outcode_from", "outcode_to"]
T_AND_ENDS, P_Q_T = [cells("t"), "segment"], [cells("p q t"), "segment"]
CLIPS = [
    *(
        case
        for table in [
            "edge | t\nleft | -\nright | -\nbottom | 1/8\ntop | 7/8",
            "edge t\nleft -\nright -\nbottom 1/8\ntop 7/8",
            "left | -\nright | -\nbottom | 1/8\ntop | 7/8",
            "edge | left | right | bottom | top\nt | - | - | 1/8 | 7/8",
        ]
        for case in lettered(UPRIGHT, T_AND_ENDS, table, "(6, 4), (6, 10)")
    ),
    *either(
        UPRIGHT,
        T_AND_ENDS,
        "edge | t\nleft | -\nright | -\nbottom | 1/8\ntop | 7/8\nAnswer: (6, 4), (6, 10)",
    ),
    *lettered(SLANTED, T_AND_ENDS, "edge left right bottom top\nt -1/3 2/3 1/8 7/8", ENDS),
    *lettered(SLANTED, T_AND_ENDS, "edge t\nleft -1/3\nright 2/3\nbottom 1/8\ntop 7/8", ENDS),
    *lettered(WITHIN, P_Q_T, WITHIN_TABLE, "(5, 5), (9, 7)"),
    *lettered(WITHIN, P_Q_T, WITHIN_TABLE, "Visible part: (5, 5) to (9, 7)"),
    *either(WITHIN, ["segment"], "(5, 5), (9, 7)", f"{WITHIN_TABLE}\n(5, 5) to (9, 7)"),
    *lettered(RATIOS, P_Q_T, RATIO_ROWS, ENDS),
    *lettered(RATIOS, P_Q_T, f"edge p q t\n{RATIO_ROWS}", ENDS),
    *lettered(RATIOS, [cells("p q"), "segment"], "L -6 2\nR 6 4\nB -8 -1\nT 8 7", ENDS),
    *either(RATIOS, P_Q_T, f"edge p q t\n{RATIO_ROWS}\n{ENDS}", f"{RATIO_ROWS}\n{ENDS}"),
    *either(
        CUT,
        [*CODES, "segment"],
        "Outcodes: 0101 and 1010\n(4, 5) to (9, 10)",
        "Outcodes: 0101 and 1010\nC = (4, 5), D = (9, 10)",
        "The codes are 0101 and 1010.\nC = (4, 5)\nD = (9, 10)",
    ),
    *either(
        RATIOS,
        P_Q_T,
        "p1 = -6, q1 = 2, t1 = -1/3\np2 = 6, q2 = 4, t2 = 2/3\np3 = -8, q3 = -1, t3 = 1/8\n"
        f"p4 = 8, q4 = 7, t4 = 7/8\n{ENDS}",
    ),
    *asked({**CUT, "to": [3, 9]}, ["segment"], "The AND is not zero so the line is rejected"),
    *asked({**CUT, "from": [5, 5], "to": [6, 9]}, CODES, "Both outcodes are 0000."),
    *either(
        {"op": "clip-polygon", "points": [[0, 0], [6, 0], [0, 6]], "window": [[2, 1], [9, 9]]},
        ["stages", "polygons"],
        "L: (2,0) (6,0) (2,4)\nR: (2,0) (6,0) (2,4)\nB: (2,1) (5,1) (2,4)\nT: (2,1) (5,1) (2,4)",
    ),
    *asked(CUT, CODES, "E = 0101, F = 1010", "0101 and 1010"),
    *asked(
        CUT,
        [*CODES, cells("x y"), "segment"],
        "Outcodes: 0101 and 1010\nedge x y\nleft 4 5\nright 10 11\ntop 9 10\n(4, 5), (9, 10)",
        "0101, 1010\nedge | x | y\nleft | 4 | 5\nright | 10 | 11\ntop | 9 | 10\n(4, 5) (9, 10)",
    ),
]

# y gains 1/4 at each step.
WU = {"op": "line", "algorithm": "wu", "from": [0, 0], "to": [4, 1]}
INK = [(0, 0, 1), (1, 0, 0.75), (1, 1, 0.25), (2, 0, 0.5), (2, 1, 0.5), (3, 0, 0.25), (3, 1, 0.75)]
INK += [(4, 1, 1)]
# The sides are x = 1 and x = 7 − 1.5(y − 1).
WEDGE = {"op": "fill-polygon", "points": [[1, 1], [7, 1], [1, 5]]}
WEDGE["conventions"] = {"span": "half-open", "top_row": "skip"}
SCANS = [cells("crossings"), "spans"]
# Two prongs reach into the window.
FORK = {"op": "clip-polygon", "algorithm": "weiler-atherton", "window": [[0, 4], [10, 10]]}
FORK["points"] = [[1, 0], [9, 0], [9, 6], [7, 6], [7, 2], [3, 2], [3, 6], [1, 6]]
PRONGS = ["(9, 4)\n(9, 6)\n(7, 6)\n(7, 4)", "(3, 4)\n(3, 6)\n(1, 6)\n(1, 4)"]
POND = {"op": "fill-seed", "algorithm": "flood", "grid": ["#####", "#...#", "#..##", "#####"]}
POND |= {"seed": [2, 2], "conventions": {"order": "EWNS", "visit": "recursive"}}
FLOOD = "(2, 2), (3, 2), (1, 2), (1, 1), (2, 1)"
# The line y = 2 meets the second edge at x = 7, and the fourth at x = 1.
KITE = {"op": "inside", "point": [3, 2], "points": [[0, 0], [8, 0], [6, 4], [2, 4]]}
RAY = [cells("x"), "count", "inside"]
LINE = {"op": "line", "from": [0, 0], "to": [5, 2]}
PIXELS = "(0,0) (1,0) (2,1) (3,1) (4,2) (5,2)"
# p starts at 1 − 5, and gains 2x + 1.
RING = {"op": "circle", "radius": 5, "center": [10, 20]}
MIRRORS = [cells("p", first=2), {"for": "pixels", "at": [0, 1, 2, 3]}]
FILLS = [
    *lettered(
        RING,
        [{"for": "octant", "first": 3}, MIRRORS[1]],
        "(0, 5) (1, 5) (2, 5)",
        "By symmetry: (10, 25) (10, 15) (15, 20) (5, 20)",
    ),
    *lettered(RING, MIRRORS, "k p x y\n0 -4 1 5\n1 -1 2 5", "(10, 25) (10, 15) (15, 20) (5, 20)"),
    *(
        case
        for header, form in [
            ("x y coverage\n", "{} {} {}"),
            ("pixel | intensity\n", "({}, {}) | {}"),
            ("x | y | share\n", "{} | {} | {}"),
            ("pixel ink\n", "({}, {}) {}"),
            ("", "({}, {}): {}"),
            ("", "({}, {}) {}"),
            ("", "{} {} {}"),
        ]
        for case in either(
            WU, ["pixels", "coverage"], header + "\n".join(form.format(*each) for each in INK)
        )
    ),
    *either(
        WEDGE,
        SCANS,
        "y crossings spans\n1 1, 7 1 to 6\n2 1, 5.5 1 to 5\n3 1, 4 1 to 3\n4 1, 2.5 1 to 2",
        "y  crossings  spans\n1  1, 7  1-6\n2  1, 5.5  1-5\n3  1, 4  1-3\n4  1, 2.5  1-2",
        "y crossings spans\n1 1,7 1-6\n2 1,5.5 1-5\n3 1,4 1-3\n4 1,2.5 1-2",
        "y crossings spans\n1 1 7 1-6\n2 1 5.5 1-5\n3 1 4 1-3\n4 1 2.5 1-2",
    ),
    *lettered(
        WEDGE,
        SCANS,
        "y crossings\n1 1 7\n2 1 5.5\n3 1 4\n4 1 2.5",
        "y = 1: 1 to 6\ny = 2: 1 to 5\ny = 3: 1 to 3\ny = 4: 1 to 2",
    ),
    *lettered(
        WEDGE,
        SCANS,
        "y x\n1 1, 7\n2 1, 5.5\n3 1, 4\n4 1, 2.5",
        "y first last\n1 1 6\n2 1 5\n3 1 3\n4 1 2",
    ),
    *either(
        FORK,
        ["polygons"],
        "Piece 1:\n{}\nPiece 2:\n{}".format(*PRONGS),
        "Polygon 1\n{}\n\nPolygon 2\n{}".format(*PRONGS),
        "\n\n".join(PRONGS),
    ),
    *asked(POND, [cells("x y")], FLOOD, FLOOD.replace("), ", ")\n")),
    *lettered(POND, [cells("x y", first=3), "pixels"], "(2, 2), (3, 2), (1, 2)", FLOOD),
    *asked(POND, [cells("x y", first=3), "pixels"], FLOOD, f"5 pixels: {FLOOD}"),
    *lettered(KITE, RAY, "edge | x\n1 | -\n2 | 7\n3 | -\n4 | 1", "crossings = 1", "inside"),
    *lettered(KITE, RAY, "edge x\n1 -\n2 7\n3 -\n4 1", "1 crossing", "inside"),
    *lettered(KITE, RAY, "edge x\nAB -\nBC 7\nCD -\nDA 1", "count: 1", "inside"),
    *lettered(KITE, RAY, "Edge 1: -\nEdge 2: 7\nEdge 3: -\nEdge 4: 1", "count: 1", "inside"),
    *either(KITE, RAY, "edge | x\n1 | -\n2 | 7\n3 | -\n4 | 1\n1 crossing, so inside"),
    *either(LINE, ["pixels"], f"6 pixels: {PIXELS}", f"6\n{PIXELS}", f"6 points {PIXELS}"),
    *either(LINE, ["pixels"], "6\n0 0\n1 0\n2 1\n3 1\n4 2\n5 2"),
    *either(FORK, ["polygons"], "2\n4\n{}\n4\n{}".format(*PRONGS)),
]

# N·L = 0.8, and R·V = 0.8 too.
LIT = {"op": "light", "point": [0, 0, 0], "normal": [0, 0, 1], "eye": [0, 0, 5]}
LIT |= {"lights": [{"position": [3, 0, 4], "intensity": 1}], "ambient_intensity": 0.4}
LIT |= {"ka": 0.25, "kd": 0.5, "ks": 0.25, "shininess": 2}
TERMS = ["ambient", "diffuse", "specular", "intensity"]
# Each axis keeps √(2/3) of its length.
ISOMETRIC = {"op": "project", "algorithm": "axonometric", "points": [[0, 0, 0]]}
ISOMETRIC |= {"azimuth": 45, "elevation": 35.26}
FACTORS = ["points", "foreshortening"]
# AB × AC = (6, 3, 2), of length 7.
PLANE = {"op": "plane", "algorithm": "from-points", "points": [[1, 0, 0], [0, 2, 0], [0, 0, 3]]}
SLOPED = {"op": "line", "algorithm": "slope-intercept", "from": [3, 18], "to": [9, 22]}
VERTICAL = {**SLOPED, "to": [3, 22]}
STEEP = {"op": "line", "algorithm": "midpoint", "from": [0, 0], "to": [-1, 3]}
STEEP["conventions"] = {"direction": "as-given"}
KOCH = {"op": "fractal", "algorithm": "koch", "from": [0, 0], "to": [27, 0], "level": 2}
TRIANGLE = {"op": "fill-polygon", "points": [[2, 1], [8, 4], [2, 7]]}
EDGES = "ymin ymax x 1/m\n1 4 2 2\n1 7 2 0\n4 7 8 -2"
NAMES = [
    *either(LIT, TERMS, "Ia = 0.1, Id = 0.4, Is = 0.16, I = 0.66"),
    *either(LIT, TERMS, "Ia = 0.4\nIa·ka = 0.1\nI_d = 0.4\nI_s = 0.16\nI = 0.66"),
    *lettered(LIT, TERMS, "Ia = 0.1", "Id = 0.4", "Is = 0.16", "I = 0.66"),
    *(
        case
        for factors in [
            "fx = 0.82, fy = 0.82, fz = 0.82",
            "Foreshortening factors = 0.82, 0.82, 0.82",
        ]
        for case in lettered(ISOMETRIC, FACTORS, "A' = (0, 0, 0)", factors)
    ),
    *lettered(PLANE, ["equation", "unit_normal"], "6x + 3y + 2z - 6 = 0", "n = (6/7, 3/7, 2/7)"),
    *lettered(PLANE, ["equation", "unit_normal"], "6x + 3y + 2z = 6", "n̂ = (0.857, 0.429, 0.286)"),
    *asked(PLANE, ["unit_normal"], "N = (6, 3, 2), |N| = 7, n = (6/7, 3/7, 2/7)"),
    *asked(SLOPED, ["slope", "intercept"], "m = 2/3, b = 16", "m = 0.67, c = 16"),
    *asked(SLOPED, ["slope", "intercept"], "y = (2/3)x + 16", "2x - 3y + 48 = 0"),
    *either(STEEP, ["zone", "pixels"], "Zone 2\n(0, 0) (0, 1) (-1, 2) (-1, 3)"),
    *asked(VERTICAL, ["slope", "intercept"], "m = undefined", "m = ∞, so there is no b"),
    *asked(STEEP, ["zone"], "Zone 2", "The line is in zone 2."),
    *either(KOCH, ["dimension"], "D = log 4 / log 3", "D = ln 4 / ln 3 = 1.26"),
    *asked(KOCH, ["dimension"], "log(4)/log(3)", "D = log4/log3 ≈ 1.262"),
    *asked(
        TRIANGLE,
        ["edge_table"],
        f"{EDGES}\ny = 1: active AB, AC",
        "edge | ymin | ymax | x | 1/m\nAB | 1 | 4 | 2 | 2\nBC | 4 | 7 | 8 | -2\nCA | 1 | 7 | 2 | 0",
        "AB: ymin = 1, ymax = 4, x = 2, 1/m = 2\nBC: ymin = 4, ymax = 7, x = 8, 1/m = -2\n"
        "CA: ymin = 1, ymax = 7, x = 2, 1/m = 0",
    ),
]

RIGHT = [*MATRICES, *CURVES, *CLIPS, *FILLS, *NAMES]

TURN = {"op": "transform", "points": [[1, 2]], "steps": [{"rotate": 90}]}
UPENDED = {"op": "matrix", "algorithm": "transpose", "a": [[1, 2, 3]]}
# With what must be read, though it is wrong.
WRONG = [
    (SUM, ["matrix"], "1 1 7\n1 2 9\n2 1 5", {"matrix": [[1, 1, 7], [1, 2, 9], [2, 1, 5]]}),
    (COLUMN, ["matrix"], "6\n1\n5", {"matrix": [[6], [1], [5]]}),
    (ONE, ["matrix"], "7", {"matrix": [[7]]}),
    (UPENDED, ["matrix"], "1 2 3", {"matrix": [[1, 2, 3]]}),
    ({**UPENDED, "a": [[1], [2], [3]]}, ["matrix"], "[1; 2; 3]", {"matrix": [[1], [2], [3]]}),
    (TURN, ["matrix", "points"], "0 3\n5 0\nA' = (6, 5)", {"matrix": [[0, 3], [5, 0]]}),
    (CUT, CODES, "1010 and 0101", {"setup": {"outcode_from": "1010", "outcode_to": "0101"}}),
    (SLOPED, ["slope"], "y = 2x + 16", {"setup": {"slope": 2}}),
    (RATIOS, P_Q_T, f"{RATIO_ROWS}\n(6, 3), (12, 11)", {}),
]
# Right, but not all read.
DOUBTFUL = [
    (LIT, TERMS, "I = 0.1 + 0.4 + 0.16 = 0.66"),
    (CUT, CODES, "P1 is to the left and also below the window so 0101. P2 has 1010."),
    (BASIS, ["coefficients", "points"], f"(0, 0), (18, 12), (-27, -21), (6, 11)\n{ON_CURVE[1]}"),
    (NATURAL, ["tangents", "points"], "So (2, 4.5), (2, 0), (2, -4.5), (1, 2.0625), (3, 2.0625)"),
    (ISOMETRIC, FACTORS, "A' = (0, 0, 0)\nForeshortening: x 0.82, y 0.82, z 0.82"),
    (TRIANGLE, ["edge_table", cells("active", first=1)], f"{EDGES}\ny = 1: active AB, AC"),
    (LINE, [cells("p"), "pixels"], f"(a) dx = 5; values -1 3 -3 1 -5 < 6 (b) {PIXELS}"),
]
