"""The example programs on the daemon's edge cases, by the command and as the manual shows."""
import json
import os
import shutil
import subprocess
import sys
import zipfile

import pytest
import rasterd
from daemon import ROOT, Daemon
from rasterd.run import Lab, make_cases, mark_program
from test_docs import blocks
from test_python_gradescope import CLIENT, ENV, results

MANUAL = ROOT / "docs/programs.md"
# The manual's python3 is this one, and not a version manager's slow stand-in.
PATH = os.pathsep.join([os.path.dirname(sys.executable), os.environ["PATH"]])


@pytest.fixture(scope="module")
def programs(tmp_path_factory):
    folder = shutil.copytree(CLIENT / "examples/programs", tmp_path_factory.mktemp("run") / "a b")
    for name in ("line", "line_faulty"):
        subprocess.run(["cc", "-o", name, f"{name}.c"], cwd=folder, check=True)
    return folder


@pytest.fixture
def client(daemon):
    return rasterd.Client(daemon.url, key="")


@pytest.fixture
def shell(daemon, programs):
    def run(script, folder=programs):
        alias = f'rasterd-run() {{ "{sys.executable}" -m rasterd.run "$@"; }}\n'
        env = {**ENV, "PATH": PATH, "PYTHONPATH": str(CLIENT), "RASTERD_URL": daemon.url}
        command = ["bash", "-eo", "pipefail", "-c", alias + script]
        return subprocess.run(command, cwd=folder, env=env, capture_output=True, text=True)

    return run


@pytest.mark.parametrize("algorithm", ["bresenham", "midpoint", "dda"])
def test_a_line_in_every_octant_passes(shell, algorithm):
    ran = shell(f"rasterd-run --op line --algorithm {algorithm} -- ./line")
    assert ran.returncode == 0 and "Fails" not in ran.stdout, ran.stdout + ran.stderr


def test_a_line_in_one_octant_fails_in_the_others(shell):
    ran = shell(
        "rasterd-run --op line --input '{from.x} {from.y} {to.x} {to.y}' --json -- ./line_faulty"
    )
    report = json.loads(ran.stdout)
    for case in report["cases"]:
        x0, y0, x1, y1 = map(int, case["input"].split())
        assert case["verdict"] == ("passed" if 0 <= y1 - y0 <= x1 - x0 else "wrong"), case
    assert set(case["kind"] for case in report["cases"]) - set(report["failing_kinds"]) == {
        "the slope is gentle and positive",
        "the line is horizontal",
        "the slope is 1",
        "the line has no length",
        "the line passes half-way between two pixels",
    }
    assert "the slope is steep and negative" in report["failing_kinds"]
    assert ran.returncode == 1 and not report["passed"]


def test_a_named_tie_rule_fails_only_the_ties(shell):
    named = "--convention tie=straight --convention direction=as-given"
    report = json.loads(shell(f"rasterd-run --op line {named} --json -- ./line").stdout)
    assert report["failing_kinds"] == ["the line passes half-way between two pixels"]


@pytest.mark.parametrize("algorithm", ["cohen-sutherland", "liang-barsky", "cyrus-beck"])
def test_a_right_clipper_passes(client, programs, algorithm):
    lab = Lab("clip-line", algorithm, per_kind=1)
    report = mark_program(client, [sys.executable, "clip_line.py"], lab, folder=programs)
    assert report.passed and not report.review, str(report)


def test_a_clipper_that_skips_parallel_edges_fails_only_beside_them(daemon, programs, monkeypatch):
    monkeypatch.chdir(programs)
    monkeypatch.setenv("PATH", PATH)
    monkeypatch.setenv("RASTERD_URL", daemon.url)
    names = {}
    exec(blocks(MANUAL, "python")[0], names)
    # A line of no length is parallel to every edge.
    assert names["report"].failing_kinds == [
        "the line is parallel to an edge, and outside it",
        "the line has no length, and is outside the window",
    ]


def draw(client, folder, *edits, **lab):
    source = (CLIENT / "examples/programs/circle_png.py").read_text()
    for old, new in edits:
        assert old in source
        source = source.replace(old, new)
    (folder / "circle.py").write_text(source)
    lab = Lab("circle", **{"png": "circle.png", "per_kind": 1, **lab})
    return mark_program(client, [sys.executable, "circle.py"], lab, folder=folder)


def test_a_picture_is_marked(client, tmp_path):
    assert draw(client, tmp_path, marking={"origin": "bottom-left"}).passed
    # Half of the octants are left out, which a single pixel does not show.
    halved = draw(client, tmp_path, ("(x, y), (y, x)", "[(x, y)]"))
    assert set(halved.kinds) - set(halved.failing_kinds) == {"the radius is 0"}

    upside_down = ("reversed(rows)", "rows")
    assert draw(client, tmp_path, upside_down).passed
    assert draw(client, tmp_path, upside_down, marking={"origin": "bottom-left"}).score == 0


def test_a_shape_outside_the_picture_is_explained(client, tmp_path):
    assert "outside the PNG" in str(
        draw(client, tmp_path, per_kind=0, problems=[{"center": [0, 0], "radius": 3}])
    )


@pytest.mark.parametrize("op", ["line", "circle", "ellipse", "fill-polygon", "fill-seed"])
def test_a_drawings_edge_cases_fit_a_picture_of_64_by_64(client, op):
    for case in make_cases(client, Lab(op, per_kind=10))[1]:
        result = client.run(case.problem, trace=False).result
        assert all(0 <= n < 64 for item in result.get("spans") or result["pixels"] for n in item)


def test_the_input_is_shown(shell):
    listed = shell("rasterd-run --op line --show-input").stdout
    assert listed.startswith("Template: {from}\\n{to}\nAsks for: pixels\n")
    start, end = shell("rasterd-run --op line --show-input 3").stdout.splitlines()
    assert f"Case 3: the slope is steep and negative\n  {start}\n  {end}\n" in listed


def test_each_kind_has_its_cases_and_an_assignment_other_numbers(client):
    _, usual = make_cases(client, Lab("line", per_kind=2))
    _, other = make_cases(client, Lab("line", per_kind=2, assignment="lab-2"))
    kinds = [case.kind for case in usual]
    assert {kinds.count(kind) for kind in kinds} == {2} and kinds == [case.kind for case in other]
    assert [case.input for case in usual] != [case.input for case in other]


@pytest.mark.parametrize(
    "options, cause",
    [
        ("--op lime -- ./line", "cannot make edge cases for lime"),
        ("--op line", "give the program after --"),
        ("--op line -- ./absent", "cannot start ./absent"),
        ("--op line -- ./line.c", "Permission denied"),
        ("--op line --input '{from}' -- ./line", 'the cases differ in "to"'),
        ("--op line --input-file absent -- ./line", "No such file"),
        ("--op line --marking feedback=some -- ./line", "marking/feedback"),
        ("--op line --show-input 999", 'there is no case "999"'),
    ],
)
def test_a_fault_in_the_set_up_exits_2(shell, options, cause):
    ran = shell(f"rasterd-run --json {options}")
    assert ran.returncode == 2 and cause in ran.stderr and cause in json.loads(ran.stdout)["error"]


def test_a_student_needs_no_key_where_problems_and_marks_are_public(programs, tmp_path):
    (tmp_path / "keys").write_text("secret\n")
    with Daemon("--keys", tmp_path / "keys", "--public", "problems,grade") as locked:
        client = rasterd.Client(locked.url, key="")
        assert mark_program(client, ["./line"], Lab("line"), folder=programs).passed


def test_the_manuals_commands(shell, programs, tmp_path):
    folder = shutil.copytree(programs, tmp_path / "copy")
    first, *others = (shell(block, folder) for block in blocks(MANUAL, "sh"))
    for part in blocks(MANUAL, "text")[0].split("…\n"):
        assert part.strip() in first.stdout
    assert first.returncode == 1 and [ran.returncode for ran in others] == [0] * len(others)

    (folder / "own.json").write_text(blocks(MANUAL, "json")[0])
    (folder / "input.txt").write_text("{from}\r\n{to}\r\n", "utf-16")
    ran = shell(
        "rasterd-run --op line --problems own.json --input-file input.txt -- ./line_faulty", folder
    )
    assert "Passes when the line is long." in ran.stdout


def test_the_manuals_question_from_archive_to_results(tmp_path):
    (tmp_path / "keys").write_text("secret\n")
    (tmp_path / "submission").mkdir()
    shutil.copy(CLIENT / "examples/programs/line.c", tmp_path / "submission")
    copy = shutil.copytree(CLIENT, tmp_path / "copy")
    with Daemon("--keys", tmp_path / "keys") as locked:
        question = json.loads(blocks(MANUAL, "json")[1])
        assignment = {"url": locked.url, "key_file": "key", "questions": [question]}
        (copy / "examples/gradescope/assignment.json").write_text(json.dumps(assignment))
        (packing,) = blocks(CLIENT / "README.md", "sh")
        env = {**ENV, "RASTERD_KEY": "secret"}
        subprocess.run(["bash", "-ec", packing], cwd=copy, env=env, check=True)
        with zipfile.ZipFile(copy / "autograder.zip") as archive:
            archive.extractall(tmp_path / "source")
        subprocess.run(["sh", "source/run_autograder"], cwd=tmp_path, env=ENV, check=True)
    (test,) = results(tmp_path)
    assert (test["score"], test["status"]) == (10, "passed")
