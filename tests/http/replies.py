"""What the tests of several operations do with a request or a reply."""
import numpy as np


def run(daemon, problem, **more):
    return daemon.op(problem["op"], {**problem, **more})


def pixels(daemon, item):
    found = {tuple(at) for at in daemon.op(item["op"], item)["result"]["pixels"]}
    assert found, item
    return found


def column(reply, key):
    return [row[key] for row in reply["trace"]["rows"]]


def table(reply):
    return [tuple(row.values()) for row in reply["trace"]["rows"]]


def box(xmin, ymin, xmax, ymax):
    return {(x, y) for x in range(xmin, xmax + 1) for y in range(ymin, ymax + 1)}


def enclosed(outline, side=64):
    """The pixels that a 4-connected fill from the canvas's corner does not reach."""
    left = {(x, y) for x in range(side) for y in range(side)} - set(outline)
    waiting = [(0, 0)]
    while waiting:
        x, y = waiting.pop()
        if (x, y) in left:
            left.remove((x, y))
            waiting += [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)]
    return left


def convert(daemon, op, source, target, value, **more):
    return daemon.op(op, {"from": source, "to": target, "value": value, **more})["result"]["value"]


def unit(vector):
    return vector / np.linalg.norm(vector)
