"""Marking answers on clipped lines."""
from case_tests import each_carried_slip, each_changed_value, each_mistake, each_right_answer
from marking import rows

CLIP = {"op": "clip-line", "from": [-4, 2], "to": [12, 10], "window": [[0, 0], [10, 10]]}


def clip(algorithm, start, end, window):
    return {"op": "clip-line", "algorithm": algorithm, "from": start, "to": end, "window": window}


MISTAKES = [
    (
        "wrong-outcode",
        CLIP,
        {"setup": {"outcode_from": "0001", "outcode_to": "1010"}, "segment": [[0, 4], [10, 9]]},
    ),
    ("accepted-on-zero-and", CLIP, {"segment": [[-4, 2], [12, 10]]}),
    (
        "entering-leaving-swapped",
        {**CLIP, "algorithm": "cyrus-beck"},
        {
            **rows(
                "edge t kind",
                ("left", 0.25, "leaving"),
                ("right", 0.875, "entering"),
                ("bottom", -0.25, "leaving"),
                ("top", 1, "entering"),
            ),
            "visible": False,
        },
    ),
]
test_a_mistake_is_named = each_mistake(MISTAKES)


FOLLOWED = {
    "Cohen-Sutherland": (CLIP, {"setup": {"slope": 0.25}, "segment": [[0, 3], [10, 5.5]]}),
    "Liang-Barsky, to a rejection": (
        {**CLIP, "algorithm": "liang-barsky"},
        {
            **rows("p q t", (-16, -4, 0.25), (16, 2, 0.125), (-8, 2, -0.25), (8, 8, 1)),
            "visible": False,
        },
    ),
}
test_a_slip_that_is_carried_on_is_one_wrong_cell = each_carried_slip(FOLLOWED)


RIGHT = {
    "outcodes, a slope and two points": (
        clip("cohen-sutherland", [40, 15], [75, 45], [[50, 10], [80, 40]]),
        "P1 = 0001\nP2 = 1000\nm = 6/7\nClipped line: (50, 23.57) to (69.17, 40)",
    ),
    "outcodes, and a verdict": (
        clip("cohen-sutherland", [1, 12], [7, 15], [[0, 0], [10, 10]]),
        "Code of A = 1000\nCode of B = 1000\nThe line is rejected",
    ),
    "a line that is accepted whole": (
        clip("cohen-sutherland", [1, 2], [7, 5], [[0, 0], [10, 10]]),
        "Trivially accepted",
    ),
    "a segment from its other end": (
        clip("cohen-sutherland", [-4, 2], [-1, 7], [[-3, 1], [2, 6]]),
        "(-8/5, 6), (-3, 11/3)",
    ),
    "Liang-Barsky, in statements": (
        clip("liang-barsky", [-15, -30], [30, 60], [[0, 0], [15, 15]]),
        "dx = 45, dy = 90\np1 = -45, q1 = -15\np2 = 45, q2 = 30\np3 = -90, q3 = -30\n"
        "p4 = 90, q4 = 45\nu1 = 1/3\nu2 = 1/2\nClipped line: (0, 0) and (7.5, 15)",
    ),
    "Liang-Barsky, stopping at the edge that rejects": (
        clip("liang-barsky", [11, 6], [11, 10], [[1, 2], [9, 8]]),
        "k\tp\tq\tq/p\n1\t0\t10\t-\n2\t0\t-2\t-\nRejected",
    ),
    "Cyrus-Beck, with inward normals and plain products": (
        clip("cyrus-beck", [-2, 1], [8, 6], [[0, 0], [6, 5]]),
        "edge\tnum\tden\tt\ttype\nleft\t-2\t10\t0.2\tPE\nright\t8\t-10\t0.8\tPL\n"
        "bottom\t1\t5\t-0.2\tPE\ntop\t4\t-5\t0.8\tPL\nVisible: (0, 2) to (6, 5)",
    ),
    "midpoint subdivision, at its true ends": (
        clip("midpoint-subdivision", [-1, 5], [3, 8], [[-3, 1], [2, 6]]),
        "(-1, 5), (1/3, 6)",
    ),
}
test_a_right_answer_scores_1 = each_right_answer(RIGHT)


CHANGES = [
    ("outcodes, a slope and two points", "P2 = 1000", "P2 = 0010"),
    ("Liang-Barsky, in statements", "q2 = 30", "q2 = 15"),
    ("Cyrus-Beck, with inward normals and plain products", "-0.2", "0.2"),
]
test_one_changed_value_is_one_wrong_cell = each_changed_value(RIGHT, CHANGES)
