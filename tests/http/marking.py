"""What the tests of marking share."""
import itertools
from dataclasses import dataclass

from daemon import catalogue


@dataclass
class Marked:
    reply: dict

    def __getitem__(self, key):
        return self.reply[key]

    def __repr__(self):
        faults = [mark for mark in self.reply.get("marks", []) if mark["status"] != "right"]
        return repr({**self.reply, "marks": faults[:8]})

    @property
    def is_right(self):
        return self.reply["correct"] and self.reply["score"] == 1

    @property
    def named(self):
        return [mistake["id"] for mistake in self.reply["mistakes"]]

    def places(self, status):
        marks = [mark for mark in self.reply["marks"] if mark["status"] == status]
        return [(mark["part"], mark.get("row"), mark.get("column")) for mark in marks]


def grade(daemon, problem, answer, **marking):
    request = {"problem": problem, "answer": answer, "marking": marking}
    return Marked(daemon.post("/v1/grade", request).json())


def rows(columns, *values):
    return {"rows": [dict(zip(columns.split(), row)) for row in values]}


def solve(daemon, problem, **conventions):
    chosen = {**problem.get("conventions", {}), **conventions}
    return daemon.op(problem["op"], {**problem, "conventions": chosen, "numbers": "exact"})


def free_conventions(daemon, problem, most=24):
    """Sets of the conventions that a problem leaves free, without the textbooks' quirks."""
    quirks = {"truncate", "0", "1", "new", "left"}
    entry = next(op for op in catalogue(daemon) if op["op"] == problem["op"])
    free = {
        field["name"]: [
            choice
            for choice in field["choices"]
            if choice not in quirks and (field["name"], choice) != ("last_pixel", "skip")
        ]
        for field in entry["conventions"]
        if "choices" in field
        and field["name"] not in problem.get("conventions", {})
        and problem["algorithm"] in field.get("algorithms", [problem["algorithm"]])
    }
    sets = [dict(zip(free, values)) for values in itertools.product(*free.values())]
    return sets[:: len(sets) // most + 1]


def walk(start, p, straight, diagonal, goes_on):
    """A table of p and the pixel it chooses. Each move is (dx, dy, gain at the old pixel)."""
    (x, y), table = start, []
    while goes_on(x, y):
        dx, dy, gain = diagonal if p >= 0 else straight
        table.append((p, x + dx, y + dy))
        p, x, y = p + (gain(x, y) if callable(gain) else gain), x + dx, y + dy
    return table
