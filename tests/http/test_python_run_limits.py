"""Programs that go wrong in other ways than by a wrong answer."""
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
import rasterd
from daemon import ROOT, Daemon
from marking import DOUBT, DOUBTFUL
from rasterd.run import Lab, mark_program
from rasterd.run.process import Launcher

LINE = {"from": [0, 0], "to": [5, 2]}
RIGHT = "echo '(0,0) (1,0) (2,1) (3,1) (4,2) (5,2)'"


@pytest.fixture
def client(daemon):
    return rasterd.Client(daemon.url, key="")


def run(client, script, **lab):
    lab = Lab("line", **{"per_kind": 0, "problems": [LINE], "seconds": 30, **lab})
    return mark_program(client, ["sh", "-c", script], lab)


def wait_until(condition):
    give_up = time.monotonic() + 20
    while not condition():
        assert time.monotonic() < give_up
        time.sleep(0.02)


def has_ended(pid):
    try:
        return Path(f"/proc/{int(pid)}/stat").read_text().rpartition(") ")[2][0] == "Z"
    except OSError:
        return True


@pytest.mark.parametrize(
    "script, lab, verdict, said",
    [
        (RIGHT, {}, "passed", "Passed: right in 1 of 1 kind"),
        (f"{RIGHT}; kill -SEGV $$", {"ignore_status": True}, "crashed", "a segmentation fault"),
        (
            f"{RIGHT}; echo oops >&2; exit 3",
            {},
            "crashed",
            "oops\n  Fault:    It exited with status 3",
        ),
        (f"{RIGHT}; exit 3", {"ignore_status": True}, "passed", "Passed"),
        (f"{RIGHT}; sleep 60", {"seconds": 0.3}, "timed-out", "still running after 0.3 s"),
        ("exec >&- 2>&-; sleep 60", {"seconds": 0.3}, "timed-out", "still running"),
        ("yes", {}, "flooded", "more than 1 MiB to standard output"),
        ("yes >&2", {"max_output": 2048}, "flooded", "more than 2 KiB to standard error"),
        (RIGHT, {"max_output": 36}, "passed", "Passed"),
        (RIGHT, {"max_output": 35}, "flooded", "more than 35 bytes"),
        ("true", {}, "no-answer", "It printed no answer."),
        ("echo hello", {}, "unreadable", 'could not be read: line 1: "hello"'),
        (r"printf 'a\0\0\0\033[2J'", {}, "unreadable", r"a\x00\x00\x00\x1b[2J"),
        (rf"printf 'Trac\351:\n'; {RIGHT}", {}, "passed", "Its output is not UTF-8"),
        (r"printf '\377\377 \201\n'", {}, "unreadable", "Its output is not UTF-8"),
        (RIGHT, {"png": "a.png"}, "no-answer", "It wrote no file a.png."),
        ("mkfifo a.png", {"png": "a.png"}, "no-answer", "It wrote no file a.png."),
        ("echo 1 > b; ln -s b a.png", {"png": "a.png"}, "no-answer", "It wrote no file a.png."),
        ("echo P1 > a.png", {"png": "a.png"}, "unreadable", "a.png is not a PNG."),
        (r"printf '\211PNG\r\n\032\n' > a.png", {"png": "a.png"}, "unreadable", "PNG is broken"),
        ("seq 999 > a.png; sleep 60", {"png": "a.png", "max_output": 99}, "flooded", "to a.png"),
    ],
)
def test_each_ending_is_told(client, script, lab, verdict, said):
    began = time.monotonic()
    report = run(client, f"cat > input; {script}", **lab)
    assert time.monotonic() - began < 20
    assert report.outcomes[0].verdict == verdict and said in str(report)
    assert len(str(report)) < 1000 and "did not read" not in str(report)


@pytest.mark.parametrize(
    "prompts",
    [
        "Enter x1 y1: Enter x2 y2: ",
        "Enter the first point (x, y):- Please enter 2 more numbers >> ",
        r"Bresenham\nEnter x1 and y1\nEnter x2 and y2\n",
        r"ENTER THE ENDS:\r\n",
        "x1: y1: x2: y2: ",
    ],
)
@pytest.mark.parametrize("form", ["%s %s", "(%s, %s)"])
def test_a_prompt_does_not_take_the_first_pixel(client, prompts, form):
    printing = rf"printf '{prompts}'; printf '{form}\n' "
    assert run(client, printing + "0 0 1 0 2 1 3 1 4 2 5 2").passed
    assert not run(client, printing + "1 0 2 1 3 1 4 2 5 2").passed


def test_a_flood_is_not_kept(tmp_path):
    ending = Launcher(30, 1000, os.environ).run(["yes"], tmp_path)
    assert ending.flooded and len(ending.output) < 100_000


def test_input_that_is_never_read(client):
    # More than a pipe holds.
    long_input = "{from} {to}" + " " * 300_000
    for template in ("{from} {to}", long_input):
        report = run(client, "echo 1 1", input=template)
        assert "It did not read its standard input" in str(report)
    assert run(client, "wc -c", input=long_input).outcomes[0].output == "300008"
    assert not run(client, "cat /dev/stdin").outcomes[0].notes


@pytest.mark.parametrize("then, verdict", [("", "passed"), ("wait", "timed-out")])
def test_children_are_ended(client, then, verdict):
    report = run(client, f"cat > input; {RIGHT}; sleep 60 & echo $! >&2; {then}", seconds=2)
    (outcome,) = report.outcomes
    assert outcome.verdict == verdict
    assert ("left a process that held its output open" in str(report)) == (verdict == "passed")
    wait_until(lambda: has_ended(outcome.errors))


def test_a_child_in_another_session_is_not_waited_for(client):
    (outcome,) = run(client, f"{RIGHT}; setsid sleep 60 & echo $! >&2").outcomes
    assert not has_ended(outcome.errors)
    os.kill(int(outcome.errors), signal.SIGKILL)
    assert outcome.passed


def test_stopping_the_command_stops_the_program(daemon, tmp_path):
    (tmp_path / "own.json").write_text('[{"from": [0, 0], "to": [5, 2]}]')
    options = f"--url {daemon.url} --op line --per-kind 0 --problems own.json --seconds 60"
    program = ["sh", "-c", f"echo $$ > pid; mv pid {tmp_path}; exec sleep 60"]
    command = [sys.executable, "-B", "-m", "rasterd.run", *options.split(), "--", *program]
    env = {**os.environ, "PYTHONPATH": str(ROOT / "clients/python")}
    with subprocess.Popen(command, cwd=tmp_path, env=env) as runner:
        wait_until((tmp_path / "pid").exists)
        runner.terminate()
    assert runner.returncode == 128 + signal.SIGTERM and has_ended((tmp_path / "pid").read_text())


def test_a_kind_that_timed_out_is_not_run_again(client):
    problems = [{**LINE, "kind": kind} for kind in ("a", "b", "a")]
    report = run(client, "sleep 60", problems=problems, seconds=0.1)
    assert [each.verdict for each in report.outcomes] == ["timed-out", "timed-out", "skipped"]
    assert "Fails on every kind of case (2 of 2 cases)." in str(report)


def test_each_case_has_an_empty_folder_which_is_removed(client):
    first, second = run(client, "pwd; ls -A; touch left", problems=[LINE, LINE]).outcomes
    assert first.output != second.output and "left" not in second.output
    assert first.output.startswith("/") and not os.path.exists(first.output)


def test_the_key_is_not_in_the_environment(tmp_path, monkeypatch):
    (tmp_path / "keys").write_text("a-long-key\n")
    for name, value in {"RASTERD_KEY": "other", "AUTH": "Bearer a-long-key", "KEPT": "1"}.items():
        monkeypatch.setenv(name, value)
    with Daemon("--keys", tmp_path / "keys") as locked:
        client = rasterd.Client(locked.url, key="a-long-key")
        assert run(client, 'echo "[$RASTERD_KEY$AUTH$KEPT]"').outcomes[0].output == "[1]"


def test_a_doubtful_reading_is_reported(client):
    report = run(client, f"cat > input; echo '{DOUBTFUL}'")
    assert report.review and "A person should check 1 case." in str(report)
    assert report.as_json()["cases"][0]["review_reasons"] == [{"code": "unread", "message": DOUBT}]


def test_silence_is_right_only_where_nothing_is_visible(client):
    problems = [{"from": [x, 1], "to": [x, 2], "window": [0, 0, 4, 4]} for x in (9, 1)]
    lab = Lab("clip-line", per_kind=0, problems=problems)
    outcomes = mark_program(client, ["sh", "-c", "cat > input"], lab).outcomes
    assert [each.verdict for each in outcomes] == ["passed", "no-answer"]
    assert mark_program(client, ["true"], lab).score == 0


def test_answers_too_large_for_one_batch_are_marked_alone():
    with Daemon("--max-body", "8K") as small:
        client = rasterd.Client(small.url, key="")
        assert run(client, f"{RIGHT}; printf '%5000s'", problems=[LINE] * 3).passed
