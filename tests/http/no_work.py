"""Answers that take no work.

Each is made from the problem and from the *shape* of its solution, which a student can guess: which
parts there are, and how many rows. None uses a value that the solution works out.
"""
import itertools
import math
import random
from fractions import Fraction

LABELS = {"k", "edge", "step", "level", "quantity", "formula", "row", "column", "piece"}
LABELS |= {"light", "channel", "term", "degree"}
WORDS = {
    "move": ["E", "NE"],
    "zone_move": ["E", "NE"],
    "case": ["in-in", "out-out"],
    "kind": ["entering", "leaving"],
    "end": ["from", "to"],
    "verdict": ["clip", "reject"],
    "side": ["front", "back"],
    "meeting": ["crosses", "parallel"],
    "class": ["concave", "convex"],
}
NOT_VALUES = {"op", "algorithm", "ask", "conventions", "profile"}


def is_number(value):
    try:
        return not isinstance(value, bool) and Fraction(value) is not None
    except (TypeError, ValueError):
        return False


def is_point(value):
    return isinstance(value, list) and len(value) in (2, 3) and all(map(is_number, value))


def numbers_of(value):
    if isinstance(value, dict):
        value = [item for key, item in value.items() if key not in NOT_VALUES]
    if isinstance(value, list):
        return [number for item in value for number in numbers_of(item)]
    return [value] if is_number(value) else []


def points_of(problem):
    keys = [key for key in ("from", "to", "point", "seed", "a", "b") if is_point(problem.get(key))]
    return problem.get("points") or [problem[key] for key in keys]


def filled(shape, number, choice=0, key=None):
    """The shape, with `number()` for each number and one constant for each word."""
    if key in LABELS or shape is None:
        return shape
    if isinstance(shape, dict):
        return {name: filled(item, number, choice, name) for name, item in shape.items()}
    if isinstance(shape, list):
        return [filled(item, number, choice, key) for item in shape]
    if isinstance(shape, bool):
        return not choice
    if "outcode" in key:
        return ["0000", "0001"][choice]
    return number() if is_number(shape) else WORDS.get(key, ["0", "1"])[choice]


def constant(value, choice):
    return lambda problem, shape: filled(shape, lambda: value, choice)


def counting(problem, shape):
    return filled(shape, itertools.count(1).__next__)


def echoed(problem, shape):
    """The problem's numbers, in order; a result that is named as a field repeats that."""
    answer = filled(shape, itertools.cycle(numbers_of(problem)).__next__)
    return {key: problem[key] if is_number(problem.get(key)) else answer[key] for key in answer}


def identity(size):
    return [[int(i == j) for j in range(size)] for i in range(size)]


def copy_of(problem, key, shape):
    points = points_of(problem)
    if key in ("matrix", "product") and shape:
        return problem.get("a") or identity(len(shape))
    if key == "polygons":
        return [points]
    if key in ("points", "segment", "pixels", "octant", "quadrant") and points:
        return points
    if key in ("value", "vector", "t") and isinstance(shape, list):
        return problem.get(key, problem.get("a"))
    return True if key == "visible" else None


def copied(problem, shape):
    """The identity matrix, and the question's own points."""
    answer = {key: copy_of(problem, key, value) for key, value in shape.items()}
    return {key: value for key, value in answer.items() if value is not None}


def dashes(problem, shape):
    """A table of dashes beside the names of its rows, and the question's points."""
    rows = [
        {key: value if key in LABELS else "-" for key, value in row.items()}
        for row in shape.get("rows", [])
    ]
    return {**copied(problem, shape), **({"rows": rows} if rows else {})}


def window_copied(problem, shape):
    if "window" not in problem or not {"segment", "polygons"} & set(shape):
        return None
    window = problem["window"]
    if problem["op"] == "clip-line":
        return {"segment": [window[0], window[len(window) // 2]]}
    (left, bottom), (right, top) = window[0], window[len(window) // 2]
    return {"polygons": [[[left, bottom], [right, bottom], [right, top], [left, top]]]}


def nothing_is_left(problem, shape):
    return {"clip-line": {"visible": False}, "clip-polygon": {"polygons": []}}.get(problem["op"])


def box_of(problem):
    """The least and greatest x and y that the shape can reach."""
    if "grid" in problem:
        return (0, len(problem["grid"][0]) - 1), (0, len(problem["grid"]) - 1)
    if "center" in problem:
        radii = [problem.get("radius", problem.get(key)) for key in ("rx", "ry")]
        return [(at - radius, at + radius) for at, radius in zip(problem["center"], radii)]
    return [(min(values), max(values)) for values in zip(*points_of(problem))]


def every_candidate(problem, shape):
    """Every pixel in the shape's box."""
    if not {"pixels", "spans", "octant", "quadrant"} & set(shape):
        return None
    (left, right), (bottom, top) = box_of(problem)
    return {"pixels": [[x, y] for x in range(left, right + 1) for y in range(bottom, top + 1)]}


def straight_on(diagonally):
    """A line that makes the same move at every step, with a column that counts them."""

    def strategy(problem, shape):
        if problem["op"] != "line":
            return None
        (x, y), (to_x, to_y) = problem["from"], problem["to"]
        steps = max(abs(to_x - x), abs(to_y - y))
        dx, dy = (
            math.copysign(diagonally or abs(run) == steps, run) for run in (to_x - x, to_y - y)
        )
        pixels = [[x + k * int(dx), y + k * int(dy)] for k in range(steps + 1)]
        rows = [{"x": at[0]} if abs(to_x - x) == steps else {"y": at[1]} for at in pixels[1:]]
        return {"pixels": pixels, **({"rows": rows} if "rows" in shape else {})}

    return strategy


def at_random(problem, shape):
    chance = random.Random(str(problem))
    return filled(shape, lambda: chance.randint(-3, 12))


def cycling(*values):
    """Typical values, by their place in the answer."""
    return lambda problem, shape: filled(shape, itertools.cycle(values).__next__)


def by_sign(problem, shape):
    """About the size of a unit vector's components, with the signs of the problem's numbers."""
    signed = (math.copysign(0.6, Fraction(each)) for each in itertools.cycle(numbers_of(problem)))
    return filled(shape, signed.__next__)


def echoed_roughly(places):
    def strategy(problem, shape):
        rough = (round(float(Fraction(each)), places) for each in numbers_of(problem))
        return filled(shape, itertools.cycle(rough).__next__)

    return strategy


def every_empty_cell(problem, shape):
    if "grid" not in problem:
        return None
    rows = enumerate(reversed(problem["grid"]))
    return {"pixels": [[x, y] for y, row in rows for x, cell in enumerate(row) if cell == "."]}


STRATEGIES = {
    **{f"all {value}": constant(value, 0) for value in (0.1, 0.2, 0.3, 0.5, 0.7)},
    "typical light": cycling(0.1, 0.2, 0.1, 0.4),
    "typical light, to two places": cycling(0.06, 0.25, 0.12, 0.45),
    "typical colour": cycling(0.7, 0.4, 0.4),
    "by sign": by_sign,
    "echoed, whole": echoed_roughly(0),
    "echoed, to one place": echoed_roughly(1),
    "every empty cell": every_empty_cell,
    "zeros": constant(0, 1),
    "ones": constant(1, 0),
    "fives": constant(5, 0),
    "counting": counting,
    "echoed": echoed,
    "copied": copied,
    "dashes": dashes,
    "window copied": window_copied,
    "nothing is left": nothing_is_left,
    "every candidate": every_candidate,
    "straight on": straight_on(False),
    "diagonal": straight_on(True),
    "at random": at_random,
}
