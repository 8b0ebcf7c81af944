"""An operation's trace as CSV, Markdown and LaTeX."""
import csv
import io
import re

import pytest
from daemon import catalogue
from typesetting import compile_latex

LINE = "from=4,4&to=7,6"
SIGNS = "=+-@\\{}$&#%_^~|*<>[]`\"',;"


@pytest.fixture(scope="module")
def examples(daemon):
    return [
        (f"/v1/ops/{op['op']}", {**op["by_algorithm"][name]["example"], "explain": True})
        for op in catalogue(daemon)
        for name in op["algorithms"]
    ] + [("/v1/ops/text", {"text": SIGNS, "at": [0, 0], "explain": True})]


def test_a_worked_line_in_each_format(daemon):
    assert daemon.get(f"/v1/ops/line.csv?{LINE}").text() == (
        "k,p,move,x,y\r\n0,1,NE,5,5\r\n1,-1,E,6,5\r\n2,3,NE,7,6\r\n"
    )
    assert "\n| 1 | -1 | E | 6 | 5 |\n" in daemon.get(f"/v1/ops/line.md?{LINE}").text()
    assert "\n1 & $-$1 & E & 6 & 5 \\\\\n" in daemon.get(f"/v1/ops/line.tex?{LINE}").text()
    assert daemon.get(f"/v1/ops/line.csv?{LINE}&trace=false").text() == (
        "x,y\r\n4,4\r\n5,5\r\n6,5\r\n7,6\r\n"
    )


def test_csv_holds_the_trace_and_no_formula(daemon, examples):
    for path, example in examples:
        rows = list(csv.DictReader(io.StringIO(daemon.post(f"{path}.csv", example).text())))
        trace = daemon.post(path, example).json()["trace"]["rows"]
        assert rows and len(rows) == len(trace or rows), example
        for row, traced in zip(rows, trace):
            assert list(row) == list(traced)
            for key, value in traced.items():
                if type(value) in (int, float):
                    assert float(row[key]) == value, example
                elif isinstance(value, str):
                    assert row[key] in (value, "'" + value), example
        for cell in (cell for row in rows for cell in row.values()):
            assert not re.match(r"\s*[=+\-@]", cell) or re.fullmatch(r"-[\d.]+(e-?\d+)?", cell)


def test_markdown_keeps_its_columns(daemon, examples):
    for path, example in examples:
        table = daemon.post(f"{path}.md", example).text().split("\n\n")[0].splitlines()
        bars = {re.sub(r"\\.", "", line).count("|") for line in table}
        assert len(table) > 2 and len(bars) == 1 and not re.search(r"<\S", "".join(table)), example


@pytest.mark.extra
def test_latex_compiles_with_no_package(daemon, examples, tmp_path):
    tables = [daemon.post(f"{path}.tex", example).text() for path, example in examples]
    assert not re.findall(r"U\+\w+", "".join(tables))
    compile_latex("\\documentclass{article}\n", "\n\\clearpage\n".join(tables), tmp_path)
