"""The known mistakes of docs/scoring.md, made as a student would make them."""
import math

from problems import map_numbers, without


def with_results(problem, answer):
    """The answer with the result that its own rows give, where that is a matter of copying."""
    rows, found = answer.get("rows", []), {}
    pixels = [[row.get("px", row.get("x")), row.get("py", row.get("y"))] for row in rows]
    pixels = [pixel for pixel in pixels if None not in pixel]
    if "start" in answer.get("setup", {}) and rows and "px" not in rows[0]:
        pixels.insert(0, answer["setup"]["start"])
    if problem["op"] == "line":
        found["pixels"] = pixels
    elif problem["op"] in ("circle", "ellipse"):
        cx, cy = problem.get("center", [0, 0])
        turned = pixels + [pixel[::-1] for pixel in pixels if problem["op"] == "circle"]
        signs = [(i, j) for i in (1, -1) for j in (1, -1)]
        mirrored = [[cx + i * x, cy + j * y] for i, j in signs for x, y in turned]
        found = {"octant": pixels, "quadrant": pixels, "pixels": mirrored}
    elif rows and all(len(span) == 3 for row in rows for span in row.get("spans", [[]]) or []):
        found["spans"] = [span for row in rows for span in row["spans"] or []]
    elif rows and "output" in rows[0]:
        last = [row["output"] for row in rows if row["edge"] == rows[-1]["edge"]]
        found["polygons"] = [sum(filter(None, last), [])]
    return answer | {key: value for key, value in found.items() if key in answer}


def walk(x, y, p, moves, gains, goes_on):
    rows = []
    while goes_on(x, y) and len(rows) < 40:
        (dx, dy), gain = moves[p >= 0], gains(x, y)[p >= 0]
        x, y = x + dx, y + dy
        rows.append({"p": p, "x": x, "y": y})
        p += gain
    return rows, x, y, p


def bent_line(s, problem, answer):
    (x, y), (x1, y1) = problem["from"], problem["to"]
    sx, sy = (1 if x1 >= x else -1), (1 if y1 >= y else -1)
    dx, dy, steps = abs(x1 - x), abs(y1 - y), max(abs(x1 - x), abs(y1 - y))
    a, b, straight = (dx, dy, (sx, 0)) if dx >= dy else (dy, dx, (0, sy))

    def sums(a, b):
        return {"p": 2 * b - a, "gains": (2 * b, 2 * b - 2 * a)}

    flat, rising = [(sx, 0), (sx, sy)], [tuple(map(abs, straight)), (1, 1)]
    way = sums(a, b) | {"moves": [straight, (sx, sy)], "steps": steps}
    way |= s.pick(
        {"p": s.pick(b - a, 2 * b - 2 * a, 2 * b + a)},
        {"gains": s.pick(way["gains"][::-1], (2 * b, 2 * b - a), (b, b - a), (b, 2 * b - 2 * a))},
        {"gains": (2 * b + s.pick(0, 1), 2 * b - 2 * a + s.pick(-1, 2))},
        {"moves": s.pick(flat, rising, [straight, (sx, 1) if dx >= dy else (1, sy)])},
        sums(dx, dy) | {"moves": flat, "steps": s.pick(dx, dy)},
        sums(x1 - x, y1 - y) | {"moves": [(1, 0), (1, 1)]},
    )
    rows = walk(x, y, way["p"], way["moves"], lambda x, y: way["gains"], lambda x, y: True)[0]
    return {"setup": {"start": [x, y], "p0": way["p"]}, "rows": rows[: way["steps"]], "pixels": []}


def bent_gains(s, gains):
    """The increments swapped, or fed a pixel that has moved too soon or too late."""
    (i, j), order = s.pick((0, 0), (0, 0), (1, -1), (1, 0), (0, -1), (-1, 1)), s.pick(1, 1, 1, -1)
    return lambda x, y: gains(x + i, y + j)[::order]


def bent_circle(s, problem, answer):
    r = problem["radius"]
    formulas = s.pick(
        lambda x, y: (2 * x + 3, 2 * (x - y) + 5), lambda x, y: (4 * x + 6, 4 * (x - y) + 10)
    )
    p, gains = s.pick(*[answer["setup"]["p0"]] * 3, 1 - r, 3 - 2 * r), bent_gains(s, formulas)
    rows = walk(0, r, p, [(1, 0), (1, -1)], gains, lambda x, y: x < y)[0]
    return {"setup": {"start": [0, r], "p0": p}, "rows": rows, "pixels": [], "octant": []}


def bent_ellipse(s, problem, answer):
    rx, ry = problem["rx"], problem["ry"]
    a, b, shift = rx * rx, ry * ry, s.pick(0, 0, 1, -1)
    flat = s.pick(
        *[lambda x, y: b * (x + shift) < a * y] * 3,
        lambda x, y: b * (x + 1) < a * (y - 0.5),
        lambda x, y: x < y,
        lambda x, y: x < rx and y > 0,
    )

    def flat_gains(x, y):
        return b * (2 * x + 3), b * (2 * x + 3) - a * (2 * y - 2)

    gains = s.pick(flat_gains, flat_gains, bent_gains(s, flat_gains))
    rows, x, y, left = walk(0, ry, b - a * ry + a / 4, [(1, 0), (1, -1)], gains, flat)
    fresh = b * (x + 0.5) ** 2 + a * (y - 1) ** 2 - a * b

    def steep_gains(x, y):
        return b * (2 * x + 2) + a * (3 - 2 * y), a * (3 - 2 * y)

    rows += s.pick([], [], [{"x": x, "y": y, "p": s.pick(None, left)}])
    p = s.pick(fresh, fresh, fresh, left)
    rows += walk(x, y, p, [(1, -1), (0, -1)], steep_gains, lambda x, y: y > 0)[0]
    return {"setup": {"start": [0, ry]}, "rows": rows, "pixels": [], "quadrant": []}


def bent_dda(s, problem, answer):
    (x, y), (x1, y1) = problem["from"], problem["to"]
    steps = s.pick(*[max(abs(x1 - x), abs(y1 - y))] * 5, min(abs(x1 - x), abs(y1 - y)))
    bend = s.pick(*[lambda d: d] * 3, lambda d: -d, lambda d: d and 1 / d, lambda d: d + 0.1)
    dx, dy = (d if abs(d) == 1 else bend(d) for d in ((x1 - x) / steps, (y1 - y) / steps))
    dx, dy = (round(d, s.pick(2, 12, 12)) for d in (dx, dy))
    whole = s.pick(*[lambda v: math.floor(v + 0.5)] * 3, math.floor, math.trunc, lambda v: v)
    rows, accumulates = [], s.chance(0.2)
    for _ in range(steps + 1):
        rows.append({"x": x, "y": y, "px": whole(x), "py": whole(y)})
        x, y = (whole(x), whole(y)) if accumulates else (x, y)
        x, y = round(x + dx, 10), round(y + dy, 10)
    return {"setup": {"x_increment": dx, "y_increment": dy}, "rows": rows, "pixels": []}


def cut_pixels(s, problem, answer):
    rows = [row | {"px": int(row["x"]), "py": int(row["y"])} for row in answer["rows"]]
    return answer | {"rows": [without(row, "mirrors") for row in rows]}


def bent_fill(s, problem, answer):
    corners, twice, rows = problem["points"], s.chance(0.6), []
    for row in answer["rows"]:
        y, xs = row["y"], row["crossings"]
        xs = sorted(xs + [x for x, at in corners if at == y and xs.count(x) == 1 and twice])
        pairs = zip(xs[::2], xs[1::2]) if twice else zip(xs[:1], xs[-1:])
        spans = [
            [y, math.ceil(a), math.ceil(b) - 1] for a, b in pairs if math.ceil(a) < math.ceil(b)
        ]
        rows.append({"y": y, "crossings": xs, "spans": spans})
    return {"rows": rows, "spans": []}


def kept_whole(s, problem, answer):
    return {"setup": answer["setup"], "visible": True, "segment": [problem["from"], problem["to"]]}


def passages_swapped(s, problem, answer):
    rows, every = [row for row in answer["rows"] if row["t"] is not None], s.chance(0.5)
    leaves = [row.get("kind") == "leaving" or row.get("p", 0) > 0 for row in rows]
    enters = leaves if every else [row["edge"] in ("left", "bottom") for row in rows]
    first = max([0] + [row["t"] for row, entry in zip(rows, enters) if entry])
    last = min([1] + [row["t"] for row, entry in zip(rows, enters) if not entry])
    ends = [
        [a + t * (b - a) for a, b in zip(problem["from"], problem["to"])] for t in (first, last)
    ]
    result = {"visible": first <= last, "segment": ends if first <= last else None}
    return {"setup": {"t_enter": first, "t_leave": last}, "rows": answer["rows"]} | result


def unclosed(s, problem, answer):
    (left, bottom), (right, top) = problem["window"]
    sides = {
        "left": (0, left, 1),
        "right": (0, right, -1),
        "bottom": (1, bottom, 1),
        "top": (1, top, -1),
    }
    points, rows, stages, skips = problem["points"], [], [], s.pick(0, 1, 4, 4)
    for edge, (axis, limit, sign) in list(sides.items())[: s.pick(4, 4, 4, 2)]:
        pairs = list(zip(points, points[1:] + points[: len(stages) >= skips]))
        points = []
        for a, b in pairs:
            inside = [sign * (end[axis] - limit) >= 0 for end in (a, b)]
            t = inside[0] != inside[1] and (limit - a[axis]) / (b[axis] - a[axis])
            output = [[u + t * (v - u) for u, v in zip(a, b)]] * (inside[0] != inside[1])
            output += [b] * inside[1]
            rows.append({"edge": edge, "from": a, "to": b, "output": output})
            points += output
        stages.append(points)
    return {"setup": {"stages": stages}, "rows": rows, "polygons": []}


def undivided(s, problem, answer):
    scale = s.pick(1, 1, -1)
    rows = [row | {"image": [scale * v for v in row["homogeneous"][:3]]} for row in answer["rows"]]
    return answer | {"rows": rows, "points": [row["image"] for row in rows]}


def no_binomials(s, problem, answer):
    controls, rows = problem["points"], []
    for t in answer["t"]:
        weights = [t**i * (1 - t) ** (len(controls) - 1 - i) for i in range(len(controls))]
        point = [sum(w * v for w, v in zip(weights, axis)) for axis in zip(*controls)]
        rows.append({"t": t, "weights": weights, "point": point})
    return {"rows": rows, "points": [row["point"] for row in rows]}


def bent_steps(s, steps):
    def bend(step):
        about, plain = step.get("about", [0, 0]), without(step, "about")
        there, back = {"translate": map_numbers(about, lambda v: -v)}, {"translate": about}
        turns = [
            [step | map_numbers({"rotate": step.get("rotate")}, f)]
            for f in (lambda a: -a, math.degrees)
        ]
        moves = [[plain], [there, plain], [back, plain, there]] if "about" in step else [[step]] * 3
        return (moves + (turns if "rotate" in step else [[step]] * 2))[which]

    which = s.rng.randrange(5)
    return s.pick(steps[::-1], *[[bent for step in steps for bent in bend(step)]] * 4)


def misapplied(s, problem):
    """The problem that a mistake solves in place of this one."""
    changes = {
        "center": lambda center: {"center": [0, 0]},
        "rx": lambda rx: {"rx": problem["ry"], "ry": rx},
        "seed": lambda seed: {"connectivity": 4 if str(problem.get("connectivity")) == "8" else 8},
        "steps": lambda steps: {"steps": bent_steps(s, steps)},
        "t": lambda t: {"points": problem["points"][::-1]},
        "viewport": lambda viewport: {"window": viewport, "viewport": problem["window"]},
    }
    key = s.pick(*filter(problem.__contains__, changes))
    return problem | changes[key](problem[key])


MISTAKES = {
    "line": {"bresenham midpoint": [bent_line], "dda slope-intercept": [bent_dda]},
    "circle": {"midpoint bresenham": [bent_circle] * 4, "direct polar": [cut_pixels]},
    "ellipse": {"midpoint": [bent_ellipse] * 5, "direct polar": [cut_pixels]},
    "fill-polygon": {"scanline convex": [bent_fill]},
    "clip-line": {"cohen-sutherland": [kept_whole], "liang-barsky cyrus-beck": [passages_swapped]},
    "clip-polygon": {"sutherland-hodgman": [unclosed]},
    "project": {"perspective": [undivided]},
    "bezier": {"de-casteljau bernstein matrix": [no_binomials]},
}


def mistaken(s, problem, solve):
    by_name = MISTAKES.get(problem["op"], {}).items()
    makers = [m for names, found in by_name if problem["algorithm"] in names.split() for m in found]
    try:
        if makers and (s.chance(0.75) or not {"center", "t"} & problem.keys()):
            return with_results(problem, s.pick(*makers)(s, problem, solve(problem)))
        return solve(misapplied(s, problem))
    except (LookupError, TypeError, ValueError, ZeroDivisionError):
        return None  # This problem has no room for the mistake, or spells its fields another way.
