"""The autograder's questions that build and run a program."""
import json
import os
import shutil

import pytest
from daemon import Daemon
from rasterd.gradescope import program
from rasterd.gradescope.command import main
from test_python_gradescope import CLIENT, arguments, results

EXAMPLES = CLIENT / "examples/programs"
PROBLEMS = [
    {"from": [0, 0], "to": [5, 2], "kind": "it rises gently"},
    {"from": [0, 0], "to": [7, 1], "kind": "it rises gently"},
    {"from": [0, 9], "to": [2, 0], "kind": "it falls steeply"},
]
LAB = {"op": "line", "per_kind": 0.0, "seconds": "30", "problems": PROBLEMS}
IN_C = {"build": "cc -o line line.c", "run": "./line"}


@pytest.fixture
def root(tmp_path):
    (tmp_path / "submission").mkdir()
    shutil.copy(EXAMPLES / "line_faulty.c", tmp_path / "submission/Line.c")
    return tmp_path


def question(file="line.c", **fields):
    return {"file": file, "points": 10, "program": {**LAB, **IN_C, **fields}}


def test_a_program_earns_its_share_of_the_kinds(daemon, root):
    assert main(arguments(root, daemon.url, question(), marking={"feedback": "score"})) == 0
    (test,) = results(root)
    assert (test["score"], test["status"]) == (5, "failed")
    assert test["extra_data"]["failing_kinds"] == ["it falls steeply"]
    assert "Fails when it falls steeply" in test["output"] and "Not correct." in test["output"]
    assert os.listdir(root / "submission") == ["Line.c"]


def test_the_instructors_files_lie_beside_the_students(daemon, root):
    shutil.copy(EXAMPLES / "line.c", root / "submission/body.h")
    (root / "line.c").write_text('#include "body.h"\n')
    assert main(arguments(root, daemon.url, question("body.h", provided=["line.c"]))) == 0
    assert results(root)[0]["score"] == 10


def test_a_file_that_does_not_build_is_explained_at_once(daemon, root, monkeypatch):
    (root / "submission/Line.c").write_text("int main(void) { return undeclared_name; }\n")
    questions = question(), question("absent.c")
    assert main(arguments(root, daemon.url, *questions, visibility="hidden")) == 0
    broken, absent = results(root)
    assert (broken["score"], broken["visibility"]) == (0, "visible")
    assert "could not be built" in broken["output"] and "undeclared_name" in broken["output"]
    assert "There is no file absent.c" in absent["output"]

    monkeypatch.setattr(program, "BUILD_SECONDS", 0.2)
    assert main(arguments(root, daemon.url, question(build="sleep 60"))) == 0
    assert "still running after 0.2 s" in results(root)[0]["output"]


@pytest.mark.parametrize(
    "fields, cause",
    [
        ({"run": None}, 'question 1: "program": give "run"'),
        ({"biuld": "cc"}, 'Did you mean "build"?'),
        ({"build": "cc line.c && mv a.out line"}, "no shell runs it"),
        ({"run": "sh -c 'x"}, "unclosed quote"),
        ({"build": "no-such-compiler line.c"}, "cannot start no-such-compiler"),
        ({"run": "line"}, "for that file, write ./line"),
        ({"run": "./lien"}, "cannot start ./lien"),
        ({"provided": ["absent.h"]}, "absent.h, which is not a file"),
        ({"user": "no-such-user"}, 'no user "no-such-user"'),
        ({"seconds": "soon"}, '"seconds" must be a number'),
        ({"input": "{form} {from} {to}", "file": "absent.c"}, 'Did you mean "from"?'),
    ],
)
def test_the_instructors_fault_gives_no_score(daemon, root, capsys, fields, cause):
    assert main(arguments(root, daemon.url, question(**fields))) == 1
    assert cause in capsys.readouterr().err and not (root / "results").exists()


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can run a program as another user")
def test_under_root_a_program_runs_as_nobody(root, capsys):
    (root / "key").write_text("a-long-key\n")
    (root / "submission/who.sh").write_text("touch here && id -un; cat /dev/stdin\n")
    asked = question("who.sh", build=None, run="sh who.sh")
    with Daemon("--keys", root / "key") as locked:
        (root / "key").chmod(0o644)
        assert main(arguments(root, locked.url, asked, key_file="key")) == 1
        assert "could read the key" in capsys.readouterr().err
        (root / "key").chmod(0o600)
        assert main(arguments(root, locked.url, asked, key_file="key")) == 0
    assert "Printed:  nobody\n            0 0\n" in results(root)[0]["output"]
    assert "a-long-key" not in json.dumps(results(root))
