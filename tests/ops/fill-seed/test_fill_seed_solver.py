"""A student who has only the statement of a seed fill earns full marks."""
import re

from solving import listed, points, solver_test, table


def recursive(pixel, unfilled, moves):
    if pixel in unfilled:
        unfilled.remove(pixel)
        yield pixel
        for dx, dy in moves:
            yield from recursive((pixel[0] + dx, pixel[1] + dy), unfilled, moves)


def by_runs(seed, unfilled, reach):
    stack = [seed]
    while stack:
        left, y = right, _ = seed = stack.pop()
        if seed not in unfilled:
            continue
        yield seed
        while (left - 1, y) in unfilled:
            left -= 1
        while (right + 1, y) in unfilled:
            right += 1
        unfilled -= {(x, y) for x in range(left, right + 1)}
        for row in (y + 1, y - 1):
            free = [x for x in range(left - reach, right + reach + 1) if (x, row) in unfilled]
            stack += [(x, row) for x in free if x + 1 not in free]


def solve(text, choose):
    rows = [row.split() for row in re.findall(r"^ +y = \d+ (.*)", text, re.M)][::-1]
    grid = {(x, y): colour for y, row in enumerate(rows) for x, colour in enumerate(row)}
    seed = tuple(map(int, points(text)[0]))
    if "flood" in text:
        free = {pixel for pixel in grid if grid[pixel] == grid[seed]}
    else:
        free = {pixel for pixel in grid if grid[pixel] != "#"}
    unfilled = set(free)
    if "scan-line" in text:
        order = list(by_runs(seed, unfilled, "8-connected" in text))
    else:
        ways = re.search(r"neighbours in the order ([\w, -]+)", text)[1].split(", ")
        moves = [(("right" in to) - ("left" in to), ("up" in to) - ("down" in to)) for to in ways]
        order = list(recursive(seed, unfilled, moves))[:8]
    working = table("kxy", [(k, *pixel) for k, pixel in enumerate(order, choose(0, 1))])
    return f"(a)\n{working}\n(b) {listed(sorted(free - unfilled))}"


test_the_statement_is_enough = solver_test({"fill-seed": solve})
