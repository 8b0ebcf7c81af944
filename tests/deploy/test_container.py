"""The Dockerfile, built and run."""
import pytest
from deploying import Listening, assert_serves, files_under
from engines import available_engine

ENGINE = available_engine()


@pytest.fixture(scope="module")
def config():
    return ENGINE.build()


@pytest.fixture(scope="module")
def root(config, tmp_path_factory):
    return ENGINE.files(tmp_path_factory.mktemp("image"))


def test_it_serves_on_its_port_is_healthy_and_stops(config):
    with ENGINE.serving(config) as (port, run_inside):
        assert_serves(Listening(port))
        kind, *health_check = config["Healthcheck"]["Test"]
        assert kind == "CMD"
        run_inside(*health_check)


def test_it_listens_on_all_addresses_and_leaves_the_port_to_the_platform(config):
    assert "RASTERD_HOST=0.0.0.0" in config["Env"]
    assert not any("PORT=" in variable for variable in config["Env"])


def test_it_is_small_and_holds_one_program(root):
    files = files_under(root)
    size = sum((root / name).lstat().st_size for name in files)
    print(f"\nimage: {size / 1e6:.1f} MB in {len(files)} files")
    assert size < 20e6
    assert {name for name in files if "bin/" in name} == {"usr/bin/rasterd"}


def test_its_user_is_not_root_and_can_write_nothing(config, root):
    user = int(config["User"].split(":")[0])
    assert user != 0
    for path in root.rglob("*"):
        if not path.is_symlink() and path.relative_to(root).parts[0] != "dev":
            assert path.stat().st_uid != user and not path.stat().st_mode & 0o022, path


def test_it_carries_the_notices(root):
    for package in "fonts-dejavu-core", "libstb-dev", "libmicrohttpd12", "libjansson4", "libc6":
        # Debian 13 ends some of these names with t64.
        [notice] = root.glob(f"usr/share/doc/{package}*/copyright")
        assert "copyright" in notice.read_text().lower()
    assert (root / "usr/share/common-licenses/LGPL-2.1").is_file()
