"""Course profiles: built in, and from a folder."""
import json
import shutil
import subprocess

import pytest
from daemon import BINARY, ROOT, Daemon, catalogue

LINE = {"from": [20, 20], "to": [10, 12]}
GOOD = {"version": 1, "conventions": {"line": {"tie": "straight"}}}


def in_force(daemon, **request):
    return daemon.op("line", {**LINE, **request})["conventions"]


def test_a_profile_sets_conventions_and_the_request_overrides_it(daemon):
    assert in_force(daemon, profile="MSBTE")["direction"] == "increasing"
    assert in_force(daemon, profile="msbte", algorithm="dda")["direction"] == "as-given"
    own = {"direction": "reversed"}
    assert in_force(daemon, profile="msbte", conventions=own)["direction"] == "reversed"
    short = daemon.op("line", {"profile": "cs602", "algorithm": "dda", **LINE})
    assert len(short["result"]["pixels"]) == 10


def test_every_listed_convention_is_in_force(daemon):
    ops = {op["op"]: op for op in catalogue(daemon)}
    profiles = daemon.get("/v1/profiles").json()["profiles"]
    assert [profile["name"] for profile in profiles] == ["msbte", "cs602", "cse423"]
    for profile in profiles:
        assert profile["conventions"]
        for key, conventions in profile["conventions"].items():
            op, _, name = key.partition(".")
            shown = {}
            for algorithm in [name] if name else ops[op]["algorithms"]:
                example = ops[op]["by_algorithm"][algorithm]["example"]
                request = {**example, "conventions": {}, "profile": profile["name"]}
                shown |= daemon.op(op, request)["conventions"]
            assert conventions and conventions.items() <= shown.items(), key


def test_the_page_of_conventions_names_them_all(daemon):
    page = (ROOT / "docs/conventions.md").read_text()
    conventions = [(op["op"], each) for op in catalogue(daemon) for each in op["conventions"]]
    quirks = [quirk for _, each in conventions for quirk in each.get("quirks", [])]
    assert quirks and all(f"`{quirk}`†" in page for quirk in quirks)
    for op, convention in conventions:
        assert f"`{op}`" in page and f"`{convention['name']}`" in page


def test_an_unknown_profile_suggests_the_nearest(daemon):
    problem = daemon.post("/v1/ops/line", {"profile": "cse432", **LINE}).problem()
    assert problem["pointer"] == "/profile" and 'Did you mean "cse423"' in problem["detail"]


def test_a_folder_adds_and_replaces_profiles_however_they_were_saved(daemon, tmp_path):
    text = json.dumps({**GOOD, "title": 'Année "1"'}, indent=2, ensure_ascii=False)
    encodings = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"]
    for encoding in encodings:
        (tmp_path / f"{encoding}.JSON").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    (tmp_path / "cs602.json").write_text(json.dumps(GOOD))
    (tmp_path / "._cs602.json").write_bytes(b"\0\5\26\7")
    (tmp_path / "notes.txt").write_text("not a profile")
    listed = {**daemon.get("/v1/profiles").json()["profiles"][0], "name": "copy"}
    (tmp_path / "listed.json").write_text(json.dumps(listed))
    shutil.copy(ROOT / "docs/examples/profiles/cg101.json", tmp_path)
    with Daemon("--profiles", tmp_path) as own:
        profiles = {p["name"]: p for p in own.get("/v1/profiles").json()["profiles"]}
        assert set(profiles) == {"msbte", "cs602", "cse423", "copy", "cg101", *encodings}
        assert profiles["copy"] == listed
        assert {profiles[name]["title"] for name in encodings} == {'Année "1"'}
        for name in ["cs602", *encodings]:
            assert in_force(own, profile=name)["tie"] == "straight"
        dda = in_force(own, profile="cg101", algorithm="dda")
        assert (dda["direction"], dda["decimals"]) == ("as-given", "2")
        assert in_force(own, profile="cg101")["direction"] == "increasing"


def refusal(folder):
    command = [BINARY, "--port", "0", "--profiles", folder]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert done.returncode != 0 and len(done.stderr.splitlines()) == 1, done.stderr
    return done.stderr


@pytest.mark.parametrize(
    "content, cause",
    [
        ("", "empty"),
        ('{"version": 1,}', "line 1"),
        ([GOOD], "expected an object"),
        ({"conventions": {}}, "version"),
        ({"version": 2, "rules": []}, "only version 1"),
        ({**GOOD, "titel": "x"}, 'Did you mean "title"'),
        ({**GOOD, "name": "a/b"}, "letters, digits"),
        ({**GOOD, "name": "First"}, "another file"),
        ({"version": 1, "conventions": {"lines": {}}}, 'Did you mean "line"'),
        ({"version": 1, "conventions": {"line.ddb": {}}}, 'Did you mean "dda"'),
        ({"version": 1, "conventions": {"line": {"tie": "up"}}}, "conventions/line/tie"),
        ({"version": 1, "conventions": {"line.dda": {"tie": "straight"}}}, "does not use"),
        ({"version": 1, "conventions": {"line": {}, "Line": {}}}, "twice"),
        ({"version": 1, "conventions": {"point": {}}}, "no conventions"),
        pytest.param(" " * (2**20 + 1), "1 MiB", id="too large"),
    ],
)
def test_a_bad_file_stops_start_up_with_its_name_and_cause(tmp_path, content, cause):
    (tmp_path / "first.json").write_text(json.dumps(GOOD))
    bad = tmp_path / "second.json"
    bad.write_text(content if isinstance(content, str) else json.dumps(content))
    message = refusal(tmp_path)
    assert str(bad) in message and cause in message


def test_a_missing_folder_stops_start_up(tmp_path):
    assert str(tmp_path / "none") in refusal(tmp_path / "none")
