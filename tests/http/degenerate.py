"""Problems at the edge of what an operation takes, made from its example and its fields' types."""
import copy

POINT = {"pixel", "point", "point3", "vector"}
POINTS = {"pixels", "points", "points3", "vectors"}
SCALAR = {"whole", "integer", "number", "depth", "spectrum"}
STEPS = [[], [{"scale": 0}], [{"rotate": 0}], [{"rotate": 360}], [{"scale": [1, 0]}]]
STEPS += [[{"translate": [0, 0]}], [{"scale": -0.5}], [{"rotate": 0.5}, {"rotate": -0.5}]]


def landmarks(problem, fields):
    """Its points, the middles of its sides, and its windows' corners."""
    found = []
    for field in fields:
        value = problem.get(field["name"])
        if isinstance(value, list) and field["type"] in POINT:
            found.append(value)
        elif isinstance(value, list) and value and field["type"] in POINTS | {"window"}:
            if field["type"] == "window" and len(value) == 2:
                (left, low), (right, high) = value
                value = [[left, low], [right, low], [right, high], [left, high]]
            found += value
            found += [[(a + b) / 2 for a, b in zip(*side)] for side in zip(value, value[1:])]
    return found


def odd_points(point, marks):
    size = len(point)
    moved = [[-x for x in point], [x + 0.5 for x in point], [x / 3 for x in point]]
    return [[0] * size, [x + 40 for x in point], *moved] + [m for m in marks if len(m) == size]


def odd_lists(points, marks, chance):
    first, last = points[0], points[-1]
    in_line = [[a + i * (b - a) for a, b in zip(first, last)] for i in range(len(points))]
    flat = [[x, *first[1:]] for x, *_ in points]
    one_odd = [
        [
            chance.choice(odd_points(point, marks)) if i == at else point
            for i, point in enumerate(points)
        ]
        for at in range(len(points))
    ]
    every_odd = zip(*(odd_points(point, []) for point in points))
    lists = [[], [first], points[:2], [first] * len(points), points + [first], [first] + points]
    return lists + [in_line, flat, points[::-1], *one_odd, *map(list, every_odd)]


def odd_values(field, problem, marks, chance):
    kind, value = field["type"], problem.get(field["name"])
    if "choices" in field:
        return field["choices"]
    if kind in SCALAR:
        return [0, 1, 2, -1, 0.5] + ([90, 180, 360] if kind == "number" else [])
    if kind in POINT:
        return odd_points(value or [1, 2, 3][: 3 if kind == "point3" else 2], marks)
    if kind in POINTS and value:
        return odd_lists(value, marks, chance)
    if kind == "window" and value:
        boxes = [[mark, [x + 5 for x in mark]] for mark in marks if len(mark) == 2]
        return boxes + odd_lists(value, marks, chance)
    if kind == "numbers":
        size = len(value or [0])
        return [[], *([each] * size for each in (0, 1, 0.5, -1))]
    if kind == "matrix" and value:
        rows = [[[each] * len(row) for row in value] for each in (0, 1, -0.5)]
        return [*rows, [[2]], [[0]], value[:1], [row[:1] for row in value]]
    others = {
        "text": ["", " ", "-", "0", "10", "A", "no"],
        "boolean": [True, False],
        "steps": STEPS,
    }
    return others.get(kind, [])


def degenerate_problems(entry, algorithm, chance, mixed):
    """The example with each odd value and each convention in turn, then `mixed` that have several.

    Many are refused, which is not for these to know.
    """
    example = {**entry["by_algorithm"][algorithm]["example"], "algorithm": algorithm}
    fields, conventions = (
        [field for field in entry[key] if algorithm in field.get("algorithms", [algorithm])]
        for key in ("fields", "conventions")
    )

    def changes(problem):
        marks = landmarks(problem, fields)
        odd = {field["name"]: odd_values(field, problem, marks, chance) for field in fields}
        return {name: values for name, values in odd.items() if values}

    choices = {field["name"]: field["choices"] for field in conventions if "choices" in field}
    yield example
    for name, values in changes(example).items():
        yield from ({**example, name: value} for value in values)
    for name, values in choices.items():
        yield from ({**example, "conventions": {name: value}} for value in values)
    for _ in range(mixed):
        problem = copy.deepcopy(example)
        for _ in range(chance.randint(1, 3)):
            odd = changes(problem)
            if odd:
                name = chance.choice([*odd, *(name for name in odd if name in example)])
                problem[name] = chance.choice(odd[name])
        named = [name for name in choices if chance.random() < 0.5]
        yield {**problem, "conventions": {name: chance.choice(choices[name]) for name in named}}
