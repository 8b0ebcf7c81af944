"""`raster grade` and `raster class`."""
import csv
import io
import json
import re
from pathlib import Path

import pytest
from cli import launch, on_terminal, raster, refused
from marking import DOUBT, DOUBTFUL, WITH_ASIDE, WRONG_CLAIM
from PIL import Image

LINE = ["line", "from=0,0", "to=5,2"]
PROBLEM = {"op": "line", "from": [0, 0], "to": [5, 2]}
PIXELS = [(0, 0), (1, 0), (2, 1), (3, 1), (4, 2), (5, 2)]
RIGHT = " ".join(map(str, PIXELS))
# The last p should be 1 + 2(2 − 5) = −5.
SLIP = "Pk x y\n−1 1 0\n3 2 1\n−3 3 1\n1 4 2\n−4 5 2\n"


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("problem.json").write_text(json.dumps(PROBLEM))
    Path("slip.txt").write_text(SLIP, "utf-16")


def save_class(rows, encoding="utf-8", header=("id", "answer")):
    with open("class.csv", "w", newline="", encoding=encoding) as file:
        csv.writer(file).writerows([header, *rows])


def test_every_way_to_give_a_problem_gets_the_daemons_marks(daemon):
    request = {"problem": PROBLEM, "answer": SLIP, "marking": {"feedback": "hint"}}
    right = daemon.post("/v1/grade", request).body
    assert raster("grade", stdin=json.dumps(request).encode()) == right
    for problem in (
        LINE,
        ["op=line", *LINE[1:]],
        ["problem.json"],
        ["--problem", "problem.json"],
        [f"problem={json.dumps(PROBLEM)}"],
    ):
        assert raster("grade", *problem, "marking.feedback=hint", "-a", "slip.txt") == right


def test_marks_can_be_drawn(daemon):
    request = {"problem": PROBLEM, "answer": "(0,0) (1,1)", "figure": {"width": 400}}
    raster("grade", *LINE, "answer=(0,0) (1,1)", "figure.width=400", "-o", "marks.png")
    assert Path("marks.png").read_bytes() == daemon.post("/v1/grade.png", request).body


def test_an_answer_may_be_json_or_a_png():
    picture = Image.new("RGB", (8, 4), "white")
    for x, y in PIXELS:
        picture.putpixel((x, 3 - y), (0, 0, 0))
    picture.save("right.png")
    picture.putpixel((7, 3), (0, 0, 0))
    picture.save("wrong.png")
    Path("right.json").write_text(json.dumps({"pixels": PIXELS}))
    for name in ("right.png", "right.json", "wrong.png"):
        marks = json.loads(raster("grade", *LINE, "--answer", name))
        assert marks["correct"] == name.startswith("right")


def test_terminal_shows_the_cell_at_fault():
    shown = on_terminal("grade", *LINE, "--answer", "slip.txt")
    assert shown.startswith("Score 0.80: arithmetic-slip\n")
    assert re.search(r"^rows +5 +p +-4 +-5 +wrong$", shown, re.M)


def test_terminal_says_when_a_person_should_look_and_what_was_not_read():
    shown = on_terminal("grade", *LINE, f"answer={DOUBTFUL}", "marking.feedback=score")
    assert f"A person should check this score:\n  {DOUBT}\n" in shown
    assert shown.endswith("Not read:\n  line 3: 3 smudge 1\n")
    shown = on_terminal("grade", *LINE, f"answer={WITH_ASIDE}\x1b[2J")
    assert "Not read:\n  line 2: <b>my" in shown and "person" not in shown and "\x1b" not in shown


def test_terminal_shows_a_wrong_claim():
    shown = on_terminal("grade", *LINE, f"answer={WRONG_CLAIM}")
    assert re.search(r"^claims +3 +Pk\+1 +7 +1 +wrong$", shown, re.M)


def test_an_answer_that_is_absent_or_unreadable_gets_no_score():
    assert "no answer" in refused(2, "grade", *LINE)
    assert "give --answer" in refused(2, "grade", *LINE, "slip.txt")
    assert "no answer" in refused(2, "grade", "problem.json")
    assert "only once" in refused(2, "grade", "-", "-a", "-", stdin=json.dumps(PROBLEM).encode())
    Path("a.txt").write_text("see my photo")
    assert "a.txt: " in refused(1, "grade", *LINE, "-a", "a.txt")
    Image.new("RGB", (8, 4)).save("photo.jpg")
    assert "neither plain text nor a PNG" in refused(1, "grade", *LINE, "-a", "photo.jpg")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_class_writes_a_gradebook(daemon, encoding):
    save_class([("s001", RIGHT), ("s002", SLIP), ("s003", "")], encoding)
    raster("class", *LINE, "class.csv", "-o", "marks.csv")
    rows = list(csv.DictReader(io.StringIO(Path("marks.csv").read_text("utf-8-sig"))))
    assert {row["id"]: float(row["score"]) for row in rows} == {"s001": 1, "s002": 0.8, "s003": 0}
    request = {"problem": PROBLEM, "submissions": [{"id": "s002", "answer": SLIP}]}
    saved = json.dumps(request).encode(encoding)
    assert raster("class", stdin=saved) == daemon.post("/v1/grade/batch", request).body


def test_class_takes_the_routes_own_fields():
    save_class([("s001", RIGHT)], header=("who", "Q3"))
    fields = ["columns.id=who", "columns.answer=Q3", "bom=true"]
    gradebook = raster("class", "--problem", "problem.json", "class.csv", *fields, "-f", "csv")
    assert gradebook.startswith(b"\xef\xbb\xbfid,score") and b"\ns001,1," in gradebook


def test_a_title_in_brackets_is_not_json():
    sheet = f'[Week 3]\nid,answer\ns001,"{RIGHT}"\n'.encode()
    assert json.loads(raster("class", *LINE, stdin=sheet))["summary"]["correct"] == 1


def test_class_marks_the_problems_that_were_set():
    made = json.loads(raster("problems", "line", "assignment=w3", "seeds=s001,s002"))["problems"]
    solved = json.loads(raster("-", stdin=json.dumps(made[0]["problem"]).encode()))["result"]
    save_class([(each["seed"], json.dumps(solved)) for each in made])
    marked = json.loads(raster("class", "line", "class.csv", "generate.assignment=w3"))
    assert [result["correct"] for result in marked["results"]] == [True, False]


def test_a_statements_grid_keeps_its_lines():
    shown = raster("problems", "fill-seed", "generator=2", "seeds=s001", "--format", "txt").decode()
    assert len([line for line in shown.splitlines() if line.strip().startswith("y = ")]) == 8


@pytest.mark.parametrize("ending", ["csv", "json", "txt"])
def test_unmarked_rows_are_written_and_reported(ending):
    save_class([('a,,"b\n,,', SLIP), ("s002", "see my photo"), ("", RIGHT), ("s004", "")])
    ran = launch(["class", *LINE, "class.csv", "-o", f"marks.{ending}"])
    assert ran.returncode == 4 and b"1 of 4 submissions could not be marked" in ran.stderr
    assert "s004" in Path(f"marks.{ending}").read_text()


@pytest.mark.parametrize("ending", ["csv", "json", "txt"])
def test_rows_for_review_are_counted_and_are_no_failure(ending):
    rows = [("a,true\n", RIGHT), ("s002", DOUBTFUL), ("s003", WITH_ASIDE)]
    command = ["class", *LINE, "class.csv", "-o", f"marks.{ending}"]
    save_class(rows)
    assert raster(*command) == b""
    assert on_terminal(*command).endswith("A person should look at 1; see `review`.\n")
    save_class([*rows, ("s004", "see my photo")])
    ran = launch(command)
    assert ran.returncode == 4 and b"a person should look at 1 more" in ran.stderr


def test_class_on_a_terminal_says_why_a_person_should_look():
    save_class([("s001", RIGHT), ("s002", DOUBTFUL), ("s003", WITH_ASIDE)])
    shown = " ".join(on_terminal("class", *LINE, "class.csv", "--quiet").split())
    assert f"REVIEW: {DOUBT} Not read: line 3. s003 1.00 Not read: line 2." in shown
    assert "A person should look at 1." in shown


def test_class_on_a_terminal_is_aligned_and_harmless():
    save_class([("学生", RIGHT), ("s\x1b[2J", SLIP)])
    shown = on_terminal("class", *LINE, "class.csv", "--quiet")
    assert "\n学生" + " " * 9 + "1.00\ns\\u001b[2J   0.80  arithmetic-slip\n" in shown
    assert "Marked 2 of 2; 1 correct; mean 0.90." in shown and "\x1b" not in shown


def test_progress_shows_only_on_a_terminal():
    save_class([(f"s{number:03}", SLIP) for number in range(200)])
    command = ["class", *LINE, "class.csv", "-o", "marks.csv"]
    assert on_terminal(*command).endswith("] 200 of 200\r\x1b[KMarked 200 of 200.\n")
    assert on_terminal(*command, "-q") == "" and raster(*command) == b""


def test_class_never_replaces_the_answers():
    save_class([("s001", RIGHT)])
    saved = Path("class.csv").read_bytes()
    assert "also an input" in refused(2, "class", *LINE, "class.csv", "-o", "class.csv")
    assert Path("class.csv").read_bytes() == saved
    assert "save the sheet as CSV" in refused(1, "class", *LINE, stdin=b"PK\3\4\x14\0")


def test_a_terminal_shows_each_part_that_is_asked_for():
    Path("answer.txt").write_text(RIGHT)
    shown = on_terminal("grade", *LINE, "ask=p0,pixels", "--answer", "answer.txt")
    assert re.search(r"p0 +0 +1\s+pixels +1 +1", shown), shown
