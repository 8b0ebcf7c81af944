"""A locked daemon: keys, public groups, signed URLs and reloading."""
import re
import signal
import time

import pytest
from daemon import ROOT, Daemon
from serving import LINE, LINE_PIXELS, bearer, log_of, metrics, sign, wait_until

KEY, OTHER_KEY = "first-s3cret", "second-s3cret"
LATER = 4102444800
SCENE = {"width": 4, "height": 4, "items": []}


@pytest.fixture(scope="module")
def locked(tmp_path_factory):
    keys = tmp_path_factory.mktemp("keys") / "keys"
    keys.write_text(f"# staff\n{KEY}\n\n{OTHER_KEY}\n")
    with Daemon("--keys", keys, "--public", "render", "--log-requests") as running:
        yield running
        assert "s3cret" not in running.log() and "signature=" not in running.log()


@pytest.mark.parametrize("path", [LINE, "/v1/ops", "/v1/ops/", "/%761/ops", "/metrics"])
def test_a_guarded_route_needs_a_key(locked, path):
    for wrong in [None, bearer(KEY[:-1]), bearer(KEY + "x"), bearer(""), {"Authorization": KEY}]:
        reply = locked.get(path, wrong)
        assert reply.problem(401)["code"] == "unauthorized"
        assert reply.headers["WWW-Authenticate"].startswith("Bearer")
    for right in [bearer(KEY), {"Authorization": f"bearer  {OTHER_KEY} "}]:
        assert locked.get(path, right).status == 200


def test_every_route_under_v1_is_guarded(locked):
    paths = [p for p in locked.get("/openapi.json").json()["paths"] if p.startswith("/v1")]
    assert len(paths) > 5
    for path in paths:
        assert (locked.post(path, SCENE).status == 401) != path.startswith("/v1/render"), path


def test_probes_and_preflights_need_none(locked):
    assert locked.get("/healthz").status == locked.get("/readyz", bearer("wrong")).status == 200
    asked = locked.request("OPTIONS", LINE)
    assert (asked.status, asked.body) == (204, b"")


def test_a_wrong_key_is_refused_even_where_none_is_needed(locked):
    assert locked.post("/v1/render", SCENE).status == 200
    assert locked.post("/v1/render", SCENE, bearer("wrong")).problem(401)


def test_an_img_is_shown_its_refusal(locked):
    reply = locked.get(LINE.replace("line", "line.png"), {"Accept": "image/*,*/*;q=0.8"})
    assert reply.image(401).format == "PNG" and reply.headers["Vary"] == "Accept"


def test_a_large_body_with_no_key_gets_its_refusal(locked):
    assert locked.post("/v1/ops/line", b" " * (8 << 20)).problem(401)


def test_replies_are_private_and_a_tag_is_no_key(locked):
    headers = locked.get(LINE, bearer(KEY)).headers
    assert (headers["Cache-Control"], headers["Vary"]) == ("private, max-age=3600", "Authorization")
    assert locked.get(LINE, {"If-None-Match": headers["ETag"]}).status == 401


def test_a_signed_url_needs_no_header(locked, daemon):
    for server, key in [(locked, KEY), (locked, OTHER_KEY), (daemon, "any")]:
        assert server.get(sign(LINE, key, LATER)).json()["result"]["pixels"] == LINE_PIXELS
    assert locked.get(sign(LINE.replace("?", ".svg?"), KEY, LATER)).text().startswith("<svg")
    assert locked.get(sign("/v1/ops", KEY, LATER)).status == 200
    assert locked.request("HEAD", sign(LINE.replace(",", "%2C"), KEY, LATER)).status == 200


def test_a_signature_covers_everything(locked):
    url = sign(LINE, KEY, LATER)
    for changed in [
        url.replace("12,9", "12,8"),
        url.replace("line?", "line.csv?"),
        url.replace(str(LATER), str(LATER + 1)),
        url + "&explain",
        url + "0",
        url[:-2],
        url[:-2] + "%20",
        sign(LINE, "wrong", LATER),
        sign(LINE, KEY, "never"),
        sign(LINE, KEY, ""),
    ]:
        assert locked.get(changed).problem(401)["code"] == "unauthorized", changed
    assert locked.post(url, {"explain": True}).problem(401)


def test_a_signature_expires_and_its_reply_with_it(locked):
    now = int(time.time())
    assert locked.get(sign(LINE, KEY, now - 1)).problem(401)["code"] == "signature-expired"
    policy = locked.get(sign(LINE, KEY, now + 600)).headers["Cache-Control"]
    assert 0 < int(policy.removeprefix("private, max-age=")) <= 600


def test_the_manuals_signed_url_works_under_a_prefix(tmp_path):
    (tmp_path / "keys").write_text("secret")
    [url] = re.findall(r"/v1/\S+&signature=\w+", (ROOT / "docs/running.md").read_text())
    with Daemon("--keys", tmp_path / "keys", "--prefix", "/cg", "--public", "metrics") as daemon:
        assert daemon.get("/cg" + url).status == 200
        assert (daemon.get("/cg" + LINE).status, daemon.get("/cg/metrics").status) == (401, 200)


def test_hangup_reloads_and_a_bad_file_changes_nothing(tmp_path):
    keys = tmp_path / "keys"
    keys.write_text(KEY)
    with Daemon("--keys", keys) as daemon:

        def reload(saved):
            before = len(log_of(daemon))
            keys.write_bytes(saved)
            daemon.process.send_signal(signal.SIGHUP)
            wait_until(lambda: len(log_of(daemon)) > before)
            assert [daemon.get(LINE, bearer(key)).status for key in (KEY, OTHER_KEY)] == [401, 200]
            return log_of(daemon)[-1]

        for encoding in ["utf-8-sig", "utf-16"]:
            assert reload(f" {OTHER_KEY}\u00a0\r\n\r\n".encode(encoding))["keys"] == 1
        assert "no key" in reload(b"")["message"]
        assert "line 2" in reload(f"{KEY}\r\n{KEY} # staff".encode())["message"]
        assert metrics(daemon, bearer(OTHER_KEY))["rasterd_key_reload_failures_total"] == 2
        assert "s3cret" not in daemon.log()


def test_a_missing_key_file_never_opens_the_daemon(tmp_path):
    with pytest.raises(RuntimeError, match="key file.*No such file"):
        Daemon("--keys", tmp_path / "missing")


def test_a_daemon_that_seems_meant_to_be_locked_says_that_it_is_not(locked):
    assert "unlocked" not in locked.log()
    for flags, env in [(["--public", "ops"], None), ([], {"RASTERD_KEY": KEY})]:
        with Daemon(*flags, env=env) as daemon:
            wait_until(lambda: '"unlocked"' in daemon.log())
            assert KEY not in daemon.log()
