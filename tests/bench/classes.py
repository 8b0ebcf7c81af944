"""Large classes, marked, beside jansson parsing them; and long tables beside short ones."""
import ctypes
import json
import random
from functools import partial
from itertools import product

from painters import NATIVE
from scenes import encode
from sitting import TEN_QUESTIONS, class_with_a_third_wrong
from timing import Client, Row, interleave

# The algorithm, the column with the slip, a head, and the form of a row.
LAYOUTS = {
    "columns": ("bresenham", "p", "k p x y\n", "{k} {p} {x} {y}\n"),
    "Markdown": ("bresenham", "p", "|k|p|x|y|\n|-|-|-|-|\n", "| {k} | {p} | {x} | {y} |\n"),
    "equations": ("bresenham", "p", "", "k = {k}, p = {p}, x = {x}, y = {y}\n"),
    "DDA": ("dda", "y", "k x y px py\n", "{k} {x} {y:.2f} {px} {py}\n"),
}
# Rows, and rounds. Marking changes its method at 1,000 and 2,000 pixels, and lists the marks of up
# to 6,666 rows. 45,000 rows of equations nearly fill the 2 MiB that an answer may have.
TABLE_SIZES = {150: 9, 600: 3, 4500: 3}


def class_of(daemon, size):
    """Ten-row tables, of which every third has one slip."""
    chance = random.Random(1)
    problem = {"op": "line", "from": [3, 2], "to": [13, 9]}
    right = daemon.op("line", problem)["trace"]["rows"]
    submissions = []
    for number in range(size):
        rows = [{key: row[key] for key in "pxy"} for row in right]
        if number % 3 == 0:
            chance.choice(rows)["p"] += chance.choice([2, 4, 10])
        submissions.append({"id": f"s{number}", "answer": {"rows": rows}})
    return encode({"problem": problem, "submissions": submissions})


def classes(daemon):
    client = Client(daemon.port)
    small, large = class_of(daemon, 1000), class_of(daemon, 10000)
    sides = {
        "small": partial(client.post, "/v1/grade/batch", small),
        "jansson": partial(NATIVE.jansson_parse, large, ctypes.c_size_t(len(large))),
        "large": partial(client.post, "/v1/grade/batch", large),
    }
    times = interleave(sides, 7)
    verdicts = [result["correct"] for result in json.loads(bytes(times["large"].output))["results"]]
    assert verdicts == [number % 3 != 0 for number in range(times["jansson"].output)]
    cost, growth = (times["large"].seconds / times[name].seconds for name in ("jansson", "small"))
    measured = f"{cost:.1f}× its cost ({times['large'].seconds * 1e3:.0f} ms)"
    yield Row("Marking 10,000 ten-row answers", "jansson parsing them", measured)
    yield Row("The same", "1,000 answers", f"{growth:.1f}× their cost")


def papers(daemon):
    client = Client(daemon.port)
    submissions = class_with_a_third_wrong(daemon, TEN_QUESTIONS, 500)
    body = encode({"paper": TEN_QUESTIONS, "submissions": submissions})
    sides = {
        "jansson": partial(NATIVE.jansson_parse, body, ctypes.c_size_t(len(body))),
        "papers": partial(client.post, "/v1/papers/grade", body),
    }
    times = interleave(sides, 3)
    assert json.loads(bytes(times["papers"].output))["summary"]["marked"] == 500
    seconds = times["papers"].seconds
    measured = f"{seconds / times['jansson'].seconds:.0f}× its cost ({seconds:.1f} s)"
    yield Row("500 papers of ten questions, a third wrong", "jansson parsing them", measured)


def typed_table(daemon, size, layout, slipped):
    algorithm, column, head, form = LAYOUTS[layout]
    problem = {"op": "line", "algorithm": algorithm, "from": [0, 0], "to": [size, size * 2 // 3]}
    rows = daemon.op("line", problem)["trace"]["rows"]
    rows[size // 2][column] += 2 * slipped
    return encode({"problem": problem, "answer": head + "".join(map(form.format_map, rows))})


def growth_of_table(daemon, client, size, layout, slipped):
    bodies = {rows: typed_table(daemon, rows, layout, slipped) for rows in (size, 10 * size)}

    def mark(rows):
        return bytes(client.post("/v1/grade", bodies[rows])[:400])

    times = interleave({rows: partial(mark, rows) for rows in bodies}, TABLE_SIZES[size])
    for rows, timed in times.items():
        verdict = (
            f'"first_error":{{"part":"rows","row":{rows // 2},' if slipped else '"correct":true'
        )
        assert verdict.encode() in timed.output, timed.output
    return times[10 * size].seconds / times[size].seconds, times[10 * size].seconds


def typed_rows(daemon):
    client = Client(daemon.port)
    for size in TABLE_SIZES:
        cases = product(LAYOUTS, (False, True))
        (growth, seconds), layout, slipped = max(
            (growth_of_table(daemon, client, size, *case), *case) for case in cases
        )
        worst = f"{layout}, {'one slip' if slipped else 'right'}, {seconds * 1e3:.0f} ms"
        measured = f"at worst {growth:.1f}× their cost ({worst})"
        yield Row(f"Marking {10 * size:,} typed rows", f"{size:,} rows", measured)
