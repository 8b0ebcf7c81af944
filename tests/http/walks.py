"""Bresenham's table for one line, by a plain loop, for tests to spoil."""
from marking import rows, walk

LINE = {"op": "line", "from": [0, 0], "to": [11, 4]}


def line(p=-3, straight=8, diagonal=-14, end=11):
    return walk((0, 0), p, (1, 0, straight), (1, 1, diagonal), lambda x, y: x < end)


def slipped(table, row, p):
    return [(p, *cells[1:]) if at == row else cells for at, cells in enumerate(table)]


def table(values):
    return rows("p x y", *values)
