"""Large classes, marked, beside jansson parsing them."""
import ctypes
import json
import random
from functools import partial

from painters import NATIVE
from scenes import encode
from sitting import TEN_QUESTIONS, class_with_a_third_wrong
from timing import Client, Row, interleave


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
