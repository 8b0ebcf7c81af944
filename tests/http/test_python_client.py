"""The Python client against the real daemon."""
import base64
import csv
import io
import json
import os
import pickle
import re
import subprocess
import sys
import time
from decimal import Decimal
from fractions import Fraction
from html.parser import HTMLParser
from xml.etree import ElementTree

import numpy
import pytest
import rasterd
from daemon import ROOT, Daemon, catalogue
from marking import DOUBT, DOUBTFUL, WITH_ASIDE, WRONG_CLAIM, read_without_doubt
from PIL import Image
from rasterd.encoding import to_json
from test_docs import blocks

LINE = {"op": "line", "from": (0, 0), "to": (5, 2)}
PIXELS = [[0, 0], [1, 0], [2, 1], [3, 1], [4, 2], [5, 2]]
# The last p should be 1 + 2(2 − 5) = −5.
SLIP = "Pk x y\n−1 1 0\n3 2 1\n−3 3 1\n1 4 2\n−4 5 2"
SLIP_ROWS = (-1, 1, 0), (3, 2, 1), (-3, 3, 1), (1, 4, 2), (-4, 5, 2)
SCENE = {"width": 8, "height": 4, "items": [LINE]}
MARKUP = '"><script>alert(1)</script>'


@pytest.fixture
def client(daemon):
    return rasterd.Client(daemon.url, key="", timeout=120)


class Shown(HTMLParser):
    def __init__(self, result):
        super().__init__()
        self.tags, self.texts, self.images = [], [], []
        self.feed(result._repr_html_())

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        if tag == "img":
            self.images.append(base64.b64decode(dict(attributes)["src"].split("base64,")[1]))

    def handle_data(self, text):
        self.texts.append(text)


def test_run(client):
    line = client.run("line", from_=(0, 0), to=numpy.array([5, 2]))
    assert line.result["pixels"] == PIXELS and line.setup["p0"] == -1
    assert [row["p"] for row in line.rows] == [-1, 3, -3, 1, -5]
    assert line == client.run(LINE) and client.run(LINE, trace=False).rows == []


def test_from_is_spelt_alike_at_every_depth(client):
    line = dict(op="line", from_=(0, 0), to=(5, 2))
    scene = {**SCENE, "items": [line]}
    nested = {**SCENE, "items": ({"op": "group", "items": iter([line])},)}
    assert client.spans(scene) == client.spans(nested) == client.spans(SCENE)
    assert client.scene_url(scene) == client.scene_url(SCENE)
    assert client.figure_url(line) == client.figure_url(LINE)
    assert client.run(line) == client.run(LINE)
    assert client.grade(line, SLIP).score == 0.8
    own = [{"id": "s001", "problem": line, "answer": SLIP}]
    assert client.grade_class(own).summary["mean"] == 0.8
    assert client.grade_class(f'id,answer\ns001,"{SLIP}"', problem=line).summary["mean"] == 0.8
    for moved in (client.run(line, from_=(5, 2)), client.run(dict(LINE, from_=(5, 2)))):
        assert moved.result["pixels"] == [[5, 2]]


def test_from_is_left_alone_in_a_users_own_data(client):
    answer = {"from_": 1, "rows": [{"from_": 2}]}
    sent = to_json({"problem": {"from_": "from_"}, "submissions": [{"answer": answer}]})
    assert json.loads(sent) == {"problem": {"from": "from_"}, "submissions": [{"answer": answer}]}
    marked = client.grade_class({"from_": SLIP, "from": SLIP}, problem=dict(LINE, from_=(0, 0)))
    assert [student for student, _ in marked.results] == ["from_", "from"]


def test_numbers_stay_exact(client):
    steps = [{"translate": (Decimal("0.1"), numpy.int32(1))}]
    moved = client.run("transform", points=[(Fraction(1, 3), 0)], steps=steps, numbers="exact")
    assert moved.result["points"] == [["13/30", 1]]
    with pytest.raises(ValueError):
        client.run("circle", radius=float("nan"))


def test_pictures_and_tables(client, tmp_path):
    client.render(SCENE).save(tmp_path / "scene.png")
    picture = Image.open(tmp_path / "scene.png").convert("L")
    assert [
        [x, y] for x in range(8) for y in range(4) if not picture.getpixel((x, 3 - y))
    ] == PIXELS
    assert client.spans(SCENE) == [(y, 2 * y, 2 * y + 1, "#000000") for y in range(3)]
    assert Image.open(io.BytesIO(client.figure(LINE, figure={"width": 500}).png)).width == 500
    assert Image.open(io.BytesIO(client.animation(LINE).png)).n_frames >= 5
    assert client.table(LINE, "csv").splitlines()[1] == "0,-1,E,1,0"
    assert "tabular" in client.table(LINE, "tex") and "|" in client.table(LINE, "md")


def test_svg_figures_and_descriptions(daemon, client, tmp_path):
    figure = {"step": 1, "title": "Ω & 1+1"}
    svg = client.figure_svg(LINE, figure=figure)
    svg.save(tmp_path / "line.svg")
    url = client.figure_url(LINE, "svg", figure=figure)
    assert (tmp_path / "line.svg").read_bytes() == daemon.get(url.removeprefix(daemon.url)).body
    root = ElementTree.fromstring(svg._repr_svg_())
    assert root.findtext("{*}title") == figure["title"]
    described = client.run(LINE, figure=figure, describe=True)
    assert described.description == root.findtext("{*}desc") and "step 1" in described.description
    assert client.run(LINE).description == ""


def test_grade(client):
    for answer in (SLIP, SLIP.encode("utf-8-sig"), SLIP.encode("utf-16-le")):
        marks = client.grade(LINE, answer)
        assert (marks.correct, marks.score, marks.first_error["expected"]) == (False, 0.8, -5)
        assert [mistake.id for mistake in marks.mistakes] == ["arithmetic-slip"]
    typed = {"rows": [dict(zip("pxy", row)) for row in SLIP_ROWS]}
    bare = {"correct": False, "score": 0.8, **read_without_doubt(typed)}
    assert client.grade(LINE, SLIP, feedback="score").data == bare
    assert client.grade(LINE, {"pixels": set(map(tuple, PIXELS))}).correct
    assert client.grade(LINE, client.render(SCENE).png).correct


def test_class_in_every_form(client):
    answers = {"s001": SLIP, "s002": "see my photo"}
    sheet = io.StringIO()
    csv.writer(sheet).writerows([("id", "answer"), *answers.items()])
    listed = ({"id": student, "answer": text.encode()} for student, text in answers.items())
    for given in (answers, listed, sheet.getvalue(), sheet.getvalue().encode("utf-16")):
        marked = client.grade_class(given, problem=LINE, marking={"feedback": "hint"})
        first, second = dict(marked.results).values()
        assert (first.score, first.marks, marked.summary["marked"]) == (0.8, [], 1)
        assert isinstance(second, rasterd.UnreadableAnswer)
    rows = csv.DictReader(io.StringIO(client.gradebook(answers, problem=LINE)))
    assert [row["score"] for row in rows] == ["0.8", ""]


def test_problems_can_be_solved_and_marked(client):
    made = client.problems("line", ["s001", "s002"], assignment="w3")
    assert made[:1] == client.problems("line", "s001", assignment="w3")
    answers = {each.seed: client.run(each.problem).result for each in made}
    marked = client.grade_class(answers, generate={"op": "line", "assignment": "w3"})
    assert marked.summary["correct"] == 2
    assert "<quiz>" in client.worksheet("line", range(2), "xml")
    assert client.ops()[0]["op"] == "line" and "cse423" in [p["name"] for p in client.profiles()]


def test_a_problem_has_its_sheet_and_marks_their_parts(client):
    (made,) = client.problems("line", "s001", generator=2)
    assert [part["for"] for part in made.sheet["parts"]] == ["rows", "pixels"]
    marks = client.grade(made.problem, client.run(made.problem).result)
    assert marks.parts == [rasterd.Part("rows", 3, 0), rasterd.Part("pixels", 2, 2)]
    assert "asked for" in marks._repr_html_()
    assert (
        "<pre>    y = 7  #  #" in client.problems("fill-seed", "s001", generator=2)[0]._repr_html_()
    )


def test_errors_are_typed(client):
    with pytest.raises(rasterd.InvalidRequest) as caught:
        client.run(LINE, to=(1.5, 2))
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.status, error.code, error.pointer) == (422, "invalid-field", "/to/0")
    assert "whole" in str(error)
    with pytest.raises(rasterd.InvalidRequest, match='Did you mean "line"'):
        client.figure("lien")
    with pytest.raises(rasterd.UnreadableAnswer):
        client.grade(LINE, "see my photo")
    with pytest.raises(ValueError, match="expected a name"):
        client.run("../grade")


def test_keys_and_signed_urls(tmp_path, monkeypatch):
    (tmp_path / "keys").write_text("secret\n")
    with Daemon("--keys", tmp_path / "keys", "--prefix", "/raster") as locked:
        monkeypatch.setenv("RASTERD_KEY", "secret\n")
        client = rasterd.Client(f"{locked.url}/raster/")

        def fetch(url):
            return locked.get(url.removeprefix(locked.url))

        text = {"op": "text", "text": 'it\'s "#1" & 2+2', "at": (Fraction(4, 2), 0)}
        assert fetch(client.figure_url(text)).status == 401
        assert fetch(client.sign(client.figure_url(text))).body == client.figure(text).png
        assert fetch(client.sign(client.scene_url(SCENE))).body == client.render(SCENE).png
        fill = dict(from_=(0, 0), to=(8, 0), stops=["#f00", (1, "hsl(240 100% 50% / 50%)")])
        path = {"op": "path", "d": "M0,0 h+8\nv8e+0z", "fill": fill}
        vector = {**SCENE, "mode": "vector", "scale": Fraction(3, 2), "items": [path]}
        assert fetch(client.sign(client.scene_url(vector))).body == client.render(vector).png
        assert fetch(client.sign("/v1/ops/text?text=a 'b' #")).status == 200
        stale = client.sign("/v1/profiles", expires_at=time.time() - 5)
        assert fetch(stale).problem(401)["code"] == "signature-expired"
        documented = client.sign("/v1/ops/line?from=4,4&to=12,9", expires_at=4102444800)
        assert documented.removeprefix(client.url) in (ROOT / "docs/running.md").read_text()
        for url in (stale, f"{locked.url}/other/v1/ops"):
            with pytest.raises(ValueError):
                client.sign(url)
        for key in ("", "wrong"):
            with pytest.raises(rasterd.Unauthorized):
                rasterd.Client(client.url, key=key).run(LINE)
        assert "secret" not in repr(client) + repr(vars(client)) + repr(client.run(LINE))


def test_notebook_shows_a_figure_and_a_table(client):
    options = {"step": 2}
    line = client.run(LINE, figure=options, explain=True)
    options["step"] = 3
    shown = Shown(line)
    assert shown.images == [client.figure(LINE, figure={"step": 2}).png]
    assert shown.tags.count("tr") == 6 and line.rows[0]["explain"] in "".join(shown.texts)
    assert "pixels: (0, 0), (1, 0), (2, 1), (3, 1), (4, 2), (5, 2)" in "".join(shown.texts)
    marks = Shown(client.grade(LINE, SLIP))
    assert marks.texts[-6:] == ["rows", "5", "p", "-4", "-5", "wrong"] and len(marks.images) == 1
    assert Shown(client.grade(LINE, SLIP, feedback="hint")).images == []
    long = Shown(client.run(LINE, to=(2000, 1)))
    assert long.tags.count("tr") == 501 and "… 1500 more rows" in long.texts


def test_notebook_shows_every_operation(daemon, client):
    assert client.ops() == catalogue(daemon)
    for entry in client.ops():
        shown = Shown(client.run(entry["example"], figure={"width": 320}))
        assert len(shown.images) == 1 and not re.search(r"\bNone\b|\{'", " ".join(shown.texts))


def test_notebook_keeps_users_text_as_text(client):
    for result in (
        client.run("clip-text", text=MARKUP, window=[(-99, -99), (999, 99)]),
        client.problems("line", [MARKUP])[0],
        client.grade_class({MARKUP: MARKUP}, problem=LINE),
    ):
        shown = Shown(result)
        assert "script" not in shown.tags and MARKUP in "".join(shown.texts)


def test_readme_examples_work(daemon, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    names = {}
    for block in blocks(ROOT / "clients/python/README.md", "python"):
        assert "Client()" not in block
        exec(block.replace("http://localhost:8080", daemon.url), names)
    assert "s001 1.0\ns002 not marked" in capsys.readouterr().out
    assert Image.open("circle.png").format == "PNG"
    assert daemon.get(names["url"].removeprefix(daemon.url)).image().format == "PNG"


@pytest.mark.extra
@pytest.mark.parametrize("page", ["clients/python/README.md", "docs/programs.md"])
def test_examples_pass_mypy(page, tmp_path):
    (tmp_path / "examples.py").write_text("".join(blocks(ROOT / page, "python")), "utf-8")
    assert "import Client" in (tmp_path / "examples.py").read_text("utf-8")
    checked = subprocess.run(
        [sys.executable, "-m", "mypy", "--strict", "examples.py"],
        cwd=tmp_path,
        env={**os.environ, "MYPYPATH": str(ROOT / "clients/python")},
        capture_output=True,
        text=True,
    )
    assert checked.returncode == 0, checked.stdout + checked.stderr


def test_marks_say_when_a_person_should_look_and_what_was_not_read(client):
    doubtful = client.grade(LINE, DOUBTFUL)
    assert doubtful.review and doubtful.review_reasons == [rasterd.ReviewReason("unread", DOUBT)]
    assert doubtful.unread == [rasterd.UnreadLine(3, "3 smudge 1")]
    assert client.grade(LINE, doubtful.read).marks == doubtful.marks
    assert f"A person should check this score: {DOUBT}" in "".join(Shown(doubtful).texts)
    aside = Shown(client.grade(LINE, WITH_ASIDE))
    assert WITH_ASIDE.splitlines()[1] in aside.texts and "person" not in "".join(aside.texts)
    marked = client.grade_class({"s001": DOUBTFUL, "s002": WITH_ASIDE}, problem=LINE)
    assert marked.summary["review"] == 1
    assert Shown(marked).texts[-6:] == [DOUBT, "3", "s002", "1.00", "correct", "2"]


def test_a_notebook_shows_a_wrong_claim(client):
    shown = Shown(client.grade(LINE, WRONG_CLAIM))
    assert shown.texts[-6:] == ["claims", "3", "Pk+1", "7", "1", "wrong"] and shown.images
