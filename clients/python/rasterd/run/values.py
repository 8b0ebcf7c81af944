"""A problem's fields as a program reads them: plain numbers and words, with named parts."""
from __future__ import annotations

import re
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Collection, Mapping, Sequence

from ..results import Json

# These say how to mark a problem, and are no part of its input.
NOT_INPUT = {"op", "algorithm", "ask", "profile", "conventions", "trace", "explain", "numbers"}
# What the daemon takes for a field that a problem leaves out. Its catalogue has these too, but
# is closed to students during an assessment.
LEFT_OUT = {"center": [0, 0], "holes": [], "rule": "even-odd", "boundary": "#", "connectivity": 4}
# Fields and their parts come in this order, and then by the alphabet, however they were written.
ORDER = """from to center radius rx ry start end points holes grid seed point steps window viewport
    width height""".split()
WINDOWS = {"window", "viewport"}
# Any other list of numbers is a point.
NUMBER_LISTS = {"t", "knots", "nodes"}
SIDES = ("xmin", "ymin", "xmax", "ymax")
AXES = ("x", "y", "z")
NUMERALS = re.compile(r"[-+.\d/]+(?:[\s,;]+[-+.\d/]+)+")


@dataclass(frozen=True)
class Value:
    """`text` is None where it has no one form, and `items` unless it is a list. `header` names
    the parts that a program needs before it can read the text."""

    text: str | None
    parts: Mapping[str, Value] = field(default_factory=dict)
    items: Sequence[Value] | None = None
    header: Sequence[str] = ()

    def with_header(self) -> str:
        first = " ".join(str(self.parts[name].text) for name in self.header)
        return "\n".join(filter(None, [first, self.text]))


def plain_names(fields: Mapping[str, Any]) -> Json:
    """As in the API: any letter case, any dash, and null for absence."""
    return {
        re.sub(r"[\s\-\u2010-\u2015]", "_", name.strip().lower()): value
        for name, value in fields.items()
        if value is not None
    }


def _in_order(names: Collection[str]) -> list[str]:
    return [name for name in ORDER if name in names] + sorted(set(names) - set(ORDER))


def _scalar(given: Any) -> Value:
    """A fraction becomes a decimal, which scanf can read."""
    if isinstance(given, bool):
        return Value(str(int(given)))
    try:
        number = Fraction(str(given).replace("\u2212", "-"))
    except (ValueError, ZeroDivisionError):
        return Value(str(given).strip())
    return Value(str(number) if number.denominator == 1 else repr(float(number)))


def _joined(values: Sequence[Value], between: str = " ") -> str:
    return between.join(filter(None, (value.with_header() for value in values)))


def _list(items: Sequence[Value], between: str) -> Value:
    return Value(_joined(items, between), {"count": _scalar(len(items))}, items, ["count"])


def _table(rows: Sequence[Value], width: int, header: Sequence[str]) -> Value:
    parts = {"height": _scalar(len(rows)), "width": _scalar(width)}
    return Value(_joined(rows, "\n"), parts, rows, header)


def _point(numbers: Sequence[Value]) -> Value:
    return Value(_joined(numbers), dict(zip(AXES, numbers)), numbers)


def _grid(given: Any) -> Value:
    rows = given.splitlines() if isinstance(given, str) else given
    values = [Value(row, items=[Value(cell) for cell in row]) for row in rows]
    return _table(values, max(map(len, rows), default=0), ["width", "height"])


def _window(given: Any) -> Value:
    value = _value("", given)
    items = value.items or [value.parts[side] for side in SIDES]
    if items[0].items and len(items) > 2:
        return Value(None, {"corners": value})
    x0, y0, x1, y1 = (number for item in items for number in item.items or [item])
    left, right = sorted([x0, x1], key=lambda number: float(str(number.text)))
    bottom, top = sorted([y0, y1], key=lambda number: float(str(number.text)))
    corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
    parts = dict(zip(SIDES, (left, bottom, right, top)))
    outline = _list([_point(corner) for corner in corners], "\n")
    return Value(_joined(list(parts.values())), {**parts, "corners": outline})


def _step(given: Mapping[str, Any], dimensions: int) -> Value:
    """Its name, its numbers, any axis, and the point that stays fixed: `rotate 90 2 1`."""
    fields = plain_names(given)
    about, axis = fields.pop("about", [0] * dimensions), fields.pop("axis", None)
    ((name, amount),) = fields.items()
    if name == "scale" and not isinstance(amount, (list, dict)):
        amount = [amount] * dimensions
    parts = {"name": Value(name), "by": _value("", amount)}
    if axis is not None:
        parts["axis"] = _value("", axis)
    parts["about"] = _value("", about)
    shown = [part for key, part in parts.items() if (name, key) != ("translate", "about")]
    return Value(" ".join(str(part.text).replace("\n", " ") for part in shown), parts)


def _value(name: str, given: Any) -> Value:
    if isinstance(given, str) and name != "text" and NUMERALS.fullmatch(given.strip()):
        rows = [re.split(r"[\s,]+", row.strip()) for row in given.split(";")]
        given = rows if len(rows) > 1 else rows[0]
    if isinstance(given, dict):
        parts = {key: _value(key, part) for key, part in plain_names(given).items()}
        if len(parts) > 1 and set(parts) == set(AXES[: len(parts)]):
            return _point([parts[axis] for axis in AXES[: len(parts)]])
        return Value(_joined([parts[key] for key in _in_order(parts)]), parts)
    if not isinstance(given, list):
        return Value(given) if name == "text" else _scalar(given)
    items = [_value("", item) for item in given]
    if not items or any(item.parts for item in items):
        return _list(items, "\n")
    return _list(items, " ") if name in NUMBER_LISTS else _point(items)


def _field(problem: Json, name: str, given: Any) -> Value:
    if name in WINDOWS:
        return _window(given)
    if name == "grid":
        return _grid(given)
    if name == "steps":
        points = _value("", problem.get("points", [])).items
        dimensions = len(points[0].items or ()) if points else 2
        return _list([_step(step, dimensions) for step in given], "\n")
    value = _value(name, given)
    if problem.get("op") == "matrix" and value.items:
        return _table(value.items, len(value.items[0].items or ()), ["height", "width"])
    return value


def input_names(problems: Sequence[Json]) -> list[str]:
    return _in_order({name for problem in problems for name in problem} - NOT_INPUT)


def read_value(problem: Json, name: str) -> Value | None:
    """Raises ValueError for a form that only the daemon can read, such as a window with roots."""
    given = problem.get(name, LEFT_OUT.get(name))
    try:
        return None if given is None else _field(problem, name, given)
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise ValueError(f'write "{name}" in lists and plain numbers') from error
