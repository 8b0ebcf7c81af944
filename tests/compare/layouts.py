"""Other ways to write a right answer, as docs/scoring.md lists them."""
from problems import map_numbers, without


def transposed(matrix):
    return [list(column) for column in zip(*matrix)]


def walk_rows(s, problem, answer):
    rows, start = answer["rows"], dict(zip("xy", answer["setup"].get("start", [])))
    rows = [without(row, "mirrors", "zone_x", "zone_y", "zone_move") for row in rows]
    pixels = [start] + [{"x": row["x"], "y": row["y"]} for row in rows]
    later = rows[1:] + [{}]
    at_pixel = [row | pixel for row, pixel in zip(rows + [{}], pixels)]
    rows = s.pick(
        rows,
        [start] + rows,
        at_pixel,
        at_pixel[:-1],
        [row | {"move": led.get("move")} for row, led in zip(at_pixel, [{}] + rows)],
        [pixel | {"p": row.get("p")} for pixel, row in zip(pixels, later)],
        rows + [{"x": x, "y": y} for x, y in answer.get("pixels", [])],
    )
    x, y = s.pick([0, 0], problem.get("center", [0, 0]))
    return [row | {"x": row["x"] + x, "y": row["y"] + y} for row in rows]


def row_forms(s, problem, answer):
    rows = answer["rows"]

    def each(key, change):
        return [row | {key: change(row[key])} if key in row else row for row in rows]

    keys = rows[0].keys()
    if keys >= {"p", "x", "y"}:
        yield from [walk_rows(s, problem, answer)] * 4
        yield each("move", lambda move: "diagonal" if move and move[1:] else "straight")
    if "zone_x" in keys:
        yield [
            {"p": r["p"], "move": r["zone_move"], "x": r["zone_x"], "y": r["zone_y"]} for r in rows
        ]
    if "px" in keys:
        x, y = problem.get("center", [0.5, 0.5])
        yield rows[1:]
        yield [{"x": row["px"], "y": row["py"]} for row in rows]
        yield [row | {"x": row["x"] + x, "y": row["y"] + y} for row in rows]
        yield [row | {"px": row["px"] + x // 1, "py": row["py"] + y // 1} for row in rows]
    if "active" in keys:
        yield rows[::-1]
        yield each("active", lambda edges: [edge + 1 for edge in edges])
        yield each("active", lambda edges: [chr(65 + edge) + chr(66 + edge) for edge in edges])
        yield each("active", lambda edges: [f"e{edge + 1}" for edge in edges])
        yield each("spans", lambda spans: [span[1:] for span in spans])
        yield [row | {"crossings": [[x, row["y"]] for x in row["crossings"]]} for row in rows]
    if "outcode" in keys:
        codes = {end: answer["setup"][f"outcode_{end}"] for end in ("from", "to")}
        yield [dict(zip("xy", problem[end]), outcode=code) for end, code in codes.items()] + rows
        before = codes | {(row["end"], i + 1): row["outcode"] for i, row in enumerate(rows)}
        yield [
            r | {"outcode": before.get((r["end"], i), codes[r["end"]])} for i, r in enumerate(rows)
        ]
    if "denominator" in keys:
        yield each("denominator", lambda value: -value)
    if "output" in keys:
        yield [row for row in rows if row["edge"] != s.pick(rows[0], rows[-1])["edge"]]
        edges = dict.fromkeys(row["edge"] for row in rows)
        yield [
            {"edge": e, "output": sum((r["output"] for r in rows if r["edge"] == e), [])}
            for e in edges
        ]
    if "product" in keys:
        yield [row | {"matrix": None} for row in {row["step"]: row for row in rows}.values()]
        yield [{"matrix": row["matrix"]} for row in rows[:: s.pick(1, -1)]]
        yield each("matrix", lambda matrix: s.pick(*matrix_forms(matrix)))
        yield each("points", lambda points: points and s.pick(*point_forms(points)))
    if "image" in keys:
        yield each("image", lambda image: image and s.pick(image[:2], image + [1]))
        yield each("homogeneous", lambda point: [-2 * value for value in point])


def matrix_forms(matrix):
    linear = [row[:-1] for row in matrix[:-1]]
    return matrix[:-1], linear, transposed(matrix), map_numbers(matrix, lambda value: -2 * value)


def point_forms(points):
    w1, w2 = ([[w * value for value in point] + [w] for point in points] for w in (1, 2))
    return w1, w2, transposed(w1), transposed(points), points + points[:1], [p[:2] for p in points]


def polygon_forms(polygons):
    yield [polygon[::-1] for polygon in polygons[::-1]]
    yield [polygon[1:] + polygon[:2] for polygon in polygons]
    yield [[[(a + b) / 2 for a, b in zip(p[0], p[-1])]] + p for p in polygons if p]


def laid_out(s, problem, answer):
    """With some of its parts in another form. Some forms are wrong for some operations."""
    forms = {
        "rows": lambda rows: row_forms(s, problem, answer),
        "setup": lambda setup: [setup | {"stages": f} for f in polygon_forms(setup["stages"])],
        "matrix": matrix_forms,
        "points": point_forms,
        "polygons": polygon_forms,
        "pixels": lambda pixels: [pixels[::-1], [[x, y] for x, y in pixels if x >= pixels[0][0]]],
        "segment": lambda ends: [ends[::-1]],
        "spans": lambda spans: [[[y, x, x] for y, a, b in spans for x in range(a, b + 1)]],
        "equation": lambda terms: [[-2 * term for term in terms]],
        "value": lambda values: [[scale * value for value in values] for scale in (100, 255)],
    }
    changed = {}
    for key, make in s.some(forms, s.pick(0, 0.5, 0.8)).items():
        try:
            changed[key] = s.pick(*make(answer[key]))
        except (LookupError, TypeError, ValueError):
            pass  # The answer has no such part, or none of a shape that has other forms.
    return answer | changed
