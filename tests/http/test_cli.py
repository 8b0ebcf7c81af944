"""`raster` gives the daemon's bytes, shows them well, and never loses a file."""
import hmac
import json
import os
import re
import resource
import shlex
import shutil
import subprocess
import time
from pathlib import Path

import pytest
from cli import ENV, RASTER, launch, on_terminal, raster, refused
from daemon import ROOT, Daemon, catalogue
from test_docs import blocks

LINE = ["line", "from=4,4", "to=12,9"]
LINE_JSON = '{"op": "line", "from": [4, 4], "to": [12, 9]}'
SCENE = ROOT / "docs/examples/scene.json"
MANUAL = ROOT / "clients/cli/raster.1"


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("ending", ["json", "png", "svg", "apng", "csv", "md", "tex"])
def test_extension_picks_the_daemons_format(daemon, ending):
    assert raster(*LINE, "-o", f"out.{ending.upper()}") == b""
    route = "/v1/ops/line" + ("" if ending == "json" else f".{ending}")
    assert Path(f"out.{ending.upper()}").read_bytes() == daemon.post(route, LINE_JSON).body


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_request_comes_from_fields_a_file_or_a_pipe(daemon, encoding):
    saved = LINE_JSON.replace('"op": "line"', '" Op": "Line "').encode(encoding)
    Path("a=b.json").write_bytes(saved)
    right = daemon.post("/v1/ops/line", LINE_JSON).body
    assert raster("./a=b.json") == raster("run", "--", "a=b.json") == right
    assert raster("-", stdin=saved) == raster("run", stdin=saved) == right


def test_a_figure_takes_its_options_and_is_described(daemon):
    options = ["figure.show=given", "figure.title=A & B", "figure.background=#fed"]
    figure = {"show": "given", "title": "A & B", "background": "#fed"}
    request = json.dumps({**json.loads(LINE_JSON), "figure": figure})
    assert raster(*LINE, *options, "-f", "svg") == daemon.post("/v1/ops/line.svg", request).body
    assert "answer is not shown" in " ".join(on_terminal(*LINE, *options, "describe=true").split())
    assert raster("grade", *LINE, "answer=(0,0)", "-f", "svg").startswith(b"<svg")


def test_fields_add_to_a_file_and_need_no_encoding():
    reply = raster("line", "-", "to=2+1,1", "conventions.tie=straight", stdin=b'{"from": [0, 0]}')
    assert json.loads(reply)["result"]["pixels"] == [[0, 0], [1, 0], [2, 1], [3, 1]]
    assert json.loads(reply)["conventions"]["tie"] == "straight"
    odd = "a&b=%41+#"
    by_json = raster("-", stdin=json.dumps({"op": "text", "text": odd}).encode())
    assert raster("op=text", f"text={odd}") == by_json


def test_fields_leave_a_pipe_unread():
    assert raster(*LINE, stdin=b"a script's own input") == raster(*LINE)


def test_render(daemon):
    assert raster("render", SCENE) == daemon.post("/v1/render", SCENE.read_bytes()).body
    scene = b'{"items": [{"op": "line", "from": [1, 2], "to": [3, 2]}]}'
    spans = json.loads(raster("render", "-", "width=8", "-f", "json", stdin=scene))["spans"]
    assert spans == [[2, 1, 3, "#000000"]]


def test_every_operations_help_has_an_example_that_works(daemon):
    for entry in catalogue(daemon):
        shown = raster("help", entry["op"]).decode()
        assert all(field["name"] in shown for field in entry["fields"] + entry["conventions"])
        example = shlex.split(re.search(r"^  raster (.*)", shown, re.M)[1])
        reply = daemon.op(entry["op"], entry["example"])
        assert json.loads(raster(*example)) == reply
        text = on_terminal(*example)
        assert all(re.search(f"^{name} ", text, re.M) for name in reply["result"]), text


def test_catalogue_and_profiles(daemon):
    assert raster("ops") == daemon.get("/v1/ops").body
    assert json.loads(raster("ops", "line")) == catalogue(daemon)[0]
    assert re.search(r"^clip-line +The part of a line", on_terminal("ops"), re.M)
    more = ["--profiles", ROOT / "docs/examples/profiles"]
    assert "cg101" in on_terminal("profiles", *more) and b"cg101" not in raster("profiles")
    assert raster(*LINE, "profile=cg101", *more)


def test_terminal_gets_an_aligned_table_and_the_pixels():
    shown = on_terminal("line", "from=8,0", "to=11,1")
    table = """
k  pₖ  move  xₖ₊₁  yₖ₊₁
─  ──  ────  ────  ────
0  -1  E        9     0
1   1  NE      10     1
2  -3  E       11     1

pixels  (8, 0), (9, 0), (10, 1), (11, 1)

1  · ·████
0 ████ · ·
   8    11
"""
    assert shown.endswith(table)


@pytest.mark.parametrize("columns", [50, 80])
def test_text_fits_the_terminal(columns):
    turn = ["transform", "points=0,0;1,2", 'steps=[{"rotate": 30, "about": [1, 1]}]']
    for arguments in (turn, ["circle", "radius=30", "explain=true"]):
        assert max(map(len, on_terminal(*arguments, columns=columns).splitlines())) <= columns


@pytest.mark.parametrize("format", ["text", "json", "md"])
def test_users_control_characters_never_reach_a_terminal(format):
    seeds = json.dumps(["a\x1b[2Jb\x9b1m\x7fc\u202ed\re\x07f"])
    shown = on_terminal("problems", "line", f"seeds={seeds}", "-f", format)
    assert "2Jb" in shown and not re.search("[\0-\x09\x0b-\x1f\x7f-\x9f\u202e]", shown)


def test_an_error_is_one_harmless_line():
    assert "a\\u001b[2J b.json" in refused(3, "a\x1b[2J\nb.json")


@pytest.mark.parametrize("arguments", [["render", SCENE], [*LINE, "-f", "apng", "-o/dev/stdout"]])
def test_no_picture_goes_to_a_terminal(arguments):
    assert on_terminal(*arguments, status=2).startswith("raster: a picture cannot go to a terminal")


@pytest.mark.parametrize("command", ["run", "render -o a.png", "grade", "class", "problems"])
def test_a_bare_command_does_not_wait_on_a_terminal(command):
    assert "as in: raster " in on_terminal(*command.split(), status=2)


@pytest.mark.parametrize(
    "status, arguments, stdin, cause",
    [
        (1, "line from=0,0 to=1.5,2", b"", "to/0: found"),
        (1, "line form=0,0 to=1,2", b"", 'Did you mean "from"?'),
        (1, "line from=0,0", b"", "see raster help line"),
        (1, "-", b'{"op": "line",}', "standard input: not valid JSON at line 1"),
        (1, "-", b'{"op": "lien"}', 'Did you mean "line"?'),
        (1, "-", b"[1]", "expected a JSON object"),
        (1, "-", b" \n", "is empty"),
        (1, "-", b"\x89PNG\r\n\x1a\n\0\0\0\r", "not a text file"),
        (1, "line from=0,0 to=3000000,1", b"", "limit"),
        (1, "line from=0,0 to=900000,1 --max-seconds 1e-9", b"", "limit"),
        (2, "-", b'{"items": []}', "raster render"),
        (2, "rendr", b"", 'Did you mean "render"?'),
        (2, "line --from 0,0", b"", "name=value"),
        (2, "line from=0, 0", b"", "in quotes"),
        (2, "line --ouptut a.png", b"", "Did you mean --output?"),
        (2, "line -o", b"", "needs a value"),
        (2, "line -o a.png -o b.png", b"", "twice"),
        (2, "line -o a.jpg", b"", "png, json, txt"),
        (2, "line --quiet=no", b"", "takes no value"),
        (2, "line --answer a.txt", b"", "takes no --answer"),
        (2, "line --max-seconds nan", b"", "expected a number"),
        (2, "render -f csv", b"", "Allowed: png, json"),
        (2, "profiles a=b", b"", "no fields"),
        (3, "render none.json", b"", "cannot read none.json: No such file"),
        (3, "render .", b"", "Is a directory"),
        (3, "ops -o none/a.json", b"", "cannot write none/a.json"),
        (3, "ops -o /dev/full", b"", "No space left"),
        (3, "ops --profiles none", b"", "none"),
    ],
)
def test_failures_name_their_cause(status, arguments, stdin, cause):
    assert cause in refused(status, *arguments.split(), stdin=stdin)
    assert os.listdir() == []


def test_a_vast_file_is_refused():
    with open("vast.json", "wb") as file:
        file.truncate(2**27 + 1)
    assert "larger than 128 MiB" in refused(1, "vast.json")


def test_a_failure_keeps_the_old_file():
    def fill_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    Path("old.json").write_text(LINE_JSON)
    refused(1, "line", "from=0,0", "-o", "old.json")
    assert "too large" in refused(3, *LINE, "-o", "old.json", preexec_fn=fill_disk)
    assert "also an input" in refused(2, "old.json", "-o", "./old.json")
    assert os.listdir() == ["old.json"] and Path("old.json").read_text() == LINE_JSON


def test_replacing_keeps_a_link_and_a_mode():
    Path("private.json").touch(0o600)
    Path("link.json").symlink_to("private.json")
    raster(*LINE, "-o", "link.json")
    raster(*LINE, "-o", "new.json", umask=0o027)
    assert Path("link.json").is_symlink() and Path("private.json").read_bytes() == raster(*LINE)
    assert [os.stat(name).st_mode & 0o777 for name in ("link.json", "new.json")] == [0o600, 0o640]


def test_problems(daemon):
    request = {"op": "circle", "seeds": ["s001", "zoë 2"], "difficulty": "easy"}
    Path("ids.txt").write_bytes("s001 \r\n\r\nzoë 2".encode("utf-16"))
    command = ["problems", "circle", "difficulty=easy", "--seeds", "ids.txt"]
    assert raster(*command) == daemon.post("/v1/problems", request).body
    assert raster(*command, "-fxml") == daemon.post("/v1/problems.xml", request).body
    Path("ids.txt").write_text("id,name\n")
    assert "one id a line" in refused(1, *command)


def test_sign_gives_the_documented_url():
    url = raster(
        "sign", "/v1/ops/line", *LINE[1:], "--expires-at=4102444800", env={"RASTERD_KEY": "secret"}
    )
    assert f"    {url.decode()}" in (ROOT / "docs/running.md").read_text()


def test_signed_urls_open_a_locked_daemon():
    Path("keys").write_bytes("# staff\r\n first-key \r\nsecond-key\r\n".encode("utf-8-sig"))
    with Daemon("--keys", "keys", "--prefix", "/v1/raster") as locked:
        base = f"{locked.url}/v1/raster"
        before = time.time()
        url = raster(
            *["sign", f'{base}/v1/ops/text?text=it\'s "#1"', "at=1+1,2"],
            *["--key-file", "keys", "--expires-in", "2d"],
        ).decode()
        path, signature = url.removeprefix(base).strip().split("&signature=")
        assert not re.search("[ '\"#+]", path)
        assert signature == hmac.new(b"first-key", path.encode(), "sha256").hexdigest()
        assert before - 1 <= int(path.split("expires=")[1]) - 2 * 86400 <= time.time()
        sent = url.removeprefix(locked.url).strip()
        assert locked.get(sent).body == raster("text", 'text=it\'s "#1"', "at=2,2")
        assert locked.get(sent.replace("at=1", "at=2")).status == 401


@pytest.mark.parametrize(
    "status, arguments, key, cause",
    [
        (2, "/v1/ops/line", "", "needs a key"),
        (1, "/v1/ops/line", "two words", "holds a space"),
        (1, "/v1/ops/line --key-file -", "k", "holds no key"),
        (2, "/v1/problems", "k", "GET route"),
        (2, "", "k", "GET route"),
        (2, "/v1/ops?expires=1&signature=0", "k", "signed already"),
        (2, "/v1/ops --expires-in 1week", "k", "such as 90s"),
        (2, "/v1/ops --expires-in 99999999999999999999d", "k", "such as 90s"),
        (2, "/v1/ops --expires-at 3600", "k", "a time to come"),
    ],
)
def test_sign_refuses(status, arguments, key, cause):
    said = refused(status, "sign", *arguments.split(), env={"RASTERD_KEY": key})
    assert cause in said and "two words" not in said


def test_help_and_the_manual_agree():
    commands = re.findall(r"^  (\w+)  ", raster("--help").decode(), re.M)
    helps = b"".join(raster(command, "--help") for command in commands).decode()
    manual = MANUAL.read_text().replace("\\-", "-")
    options = [set(re.findall(r"--[a-z][a-z-]+", text)) for text in (helps, manual)]
    assert len(commands) == 14 and options[0] == options[1]
    assert all(re.search(rf"^\.BR? {command}\b", manual, re.M) for command in commands)
    version = subprocess.check_output([RASTER.with_name("rasterd"), "--version"]).decode()
    assert launch(["--version"]).stdout.decode() == version.replace("rasterd", "raster")
    assert version.strip() in manual


def test_examples_in_the_readme_and_the_manual_work():
    shutil.copytree(ROOT / "docs/examples", "docs/examples")
    shutil.copy(SCENE, ".")
    in_manual = MANUAL.read_text().split(".nf\n")[1].split(".fi\n")[0]
    scripts = blocks(ROOT / "clients/cli/README.md", "sh")
    for script in [*scripts, in_manual.replace("\\-", "-").replace("\\(aq", "'")]:
        ran = subprocess.run(["bash", "-ec", script], env=ENV, capture_output=True)
        assert (ran.returncode, ran.stderr) == (0, b""), script
    assert Path("gradebook.csv").read_text().startswith("id,score")
