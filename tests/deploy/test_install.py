"""What `make install` gives, used from outside the checkout."""
import re

import pytest
from daemon import ROOT, Daemon
from deploying import assert_example_runs, assert_serves, files_under, run
from PIL import Image
from serving import LINE_PIXELS


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("prefix")
    run("make", "install", f"PREFIX={folder}", "LDCONFIG=true", cwd=ROOT)
    return folder


@pytest.fixture(scope="module")
def exported(prefix):
    listing = run("nm", "-D", "--defined-only", prefix / "lib/libraster.so")
    return {line.split()[-1] for line in listing.splitlines()}


def test_the_programs_work(prefix):
    with Daemon(binary=prefix / "bin/rasterd") as daemon:
        assert_serves(daemon)
    assert "raster" in run(prefix / "bin/raster", "--help")


def test_the_readme_example_links_to_the_shared_library(prefix, tmp_path):
    assert_example_runs(tmp_path, PKG_CONFIG_PATH=prefix / "lib/pkgconfig")
    assert f"libraster.so.1 => {prefix}/lib/" in run("ldd", tmp_path / "a.out")


def test_the_static_library_writes_a_png(prefix, tmp_path):
    path = prefix / "lib/pkgconfig"
    flags = run("pkg-config", "--static", "--cflags", "--libs", "raster", PKG_CONFIG_PATH=path)
    flags = flags.replace("-lraster", "-l:libraster.a").split()
    run("cc", ROOT / "docs/examples/png.c", *flags, cwd=tmp_path)
    assert "libraster" not in run("ldd", tmp_path / "a.out")
    run("sh", "-c", "./a.out >line.png", cwd=tmp_path)
    # One pixel for each x from 4 to 60.
    assert (57, (204, 0, 0)) in Image.open(tmp_path / "line.png").convert("RGB").getcolors()


def test_exported_symbols_are_those_listed(exported):
    listed = set((ROOT / "lib/symbols.txt").read_text().split())
    assert listed - exported == set(), "a released symbol has gone"
    assert exported - listed == set(), "if these are meant to be public, run: make symbols"


def test_each_header_compiles_alone(prefix):
    strict = ["-std=c11", "-Wall", "-Wextra", "-Wpedantic", "-Werror", "-fsyntax-only"]
    headers = sorted(prefix.glob("include/raster/*.h"))
    assert len(headers) == len(list(ROOT.glob("lib/include/raster/*.h")))
    for header in headers:
        run("cc", *strict, f"-I{prefix}/include", "-include", header, "-xc", "/dev/null")


@pytest.mark.parametrize("standard", ["c++11", "c++20"])
def test_a_cpp_program_links_to_every_function(prefix, exported, tmp_path, standard):
    includes = "".join(f"#include <raster/{h.name}>\n" for h in prefix.glob("include/raster/*.h"))
    addresses = "".join(f"reinterpret_cast<void (*)()>(&{name}),\n" for name in sorted(exported))
    (tmp_path / "all.cpp").write_text(f"{includes}void (*all[])() = {{{addresses}}};\n")
    path = prefix / "lib/pkgconfig"
    flags = run("pkg-config", "--cflags", "--libs", "raster", PKG_CONFIG_PATH=path).split()
    strict = [f"-std={standard}", "-Wall", "-Wextra", "-Wpedantic", "-Werror"]
    run("c++", *strict, "all.cpp", ROOT / "docs/examples/line.cpp", *flags, cwd=tmp_path)
    assert run(tmp_path / "a.out").splitlines() == [f"({x}, {y})" for x, y in LINE_PIXELS]


def test_each_declared_function_is_exported(prefix, exported, tmp_path):
    headers = sorted(prefix.glob("include/raster/*.h"))
    (tmp_path / "all.c").write_text("".join(f'#include "{header}"\n' for header in headers))
    run("gcc", "-c", "-aux-info", "declared", f"-I{prefix}/include", "all.c", cwd=tmp_path)
    declared = re.findall(r"\*/ extern [^(]*\b(rs_\w+) \(", (tmp_path / "declared").read_text())
    assert "rs_line_bresenham" in declared
    assert set(declared) - exported == set()


def test_the_man_page_agrees_with_help(prefix):
    page = prefix / "share/man/man8/rasterd.8"
    run("mandoc", "-Tlint", "-Wwarning", page)
    shown = " ".join(re.sub(".\b", "", run("mandoc", "-Tascii", "-Owidth=200", page)).split())
    options = re.findall(r"^ +(--.*)", run(prefix / "bin/rasterd", "--help"), re.M)
    assert len(options) > 20
    for option in options:
        if option.split()[0] in ("--threads", "--max-memory"):
            option = option.split("[")[0]
        assert " ".join(option.split()) in shown


def test_destdir_stages_the_same_files_and_uninstall_removes_them(prefix, tmp_path):
    stage = tmp_path / "a stage"
    settings = [f"DESTDIR={stage}", "PREFIX=/usr", "LDCONFIG=false"]
    run("sh", "-c", 'umask 077 && make install "$@"', "sh", *settings, cwd=ROOT)
    assert files_under(stage / "usr") == files_under(prefix)
    assert all(path.stat().st_mode & 0o004 for path in (stage / "usr").rglob("*"))
    assert not re.search("stage|rpath", (stage / "usr/lib/pkgconfig/raster.pc").read_text())
    (stage / "usr/bin/other").touch()
    run("make", "uninstall", *settings, cwd=ROOT)
    assert files_under(stage) == {"usr/bin/other"}


@pytest.mark.parametrize("bad", ["~/local", "local", "/opt/my tools"])
def test_a_prefix_that_cannot_work_is_refused(bad, tmp_path):
    with pytest.raises(AssertionError, match="PREFIX must start with /"):
        run("make", "install", f"DESTDIR={tmp_path}/", f"PREFIX={bad}", cwd=ROOT)
    assert files_under(tmp_path) == set()
