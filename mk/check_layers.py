"""Holds the layers apart, as docs/architecture.md describes them. Run it from the top folder."""

import graphlib
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

Graph = dict[str, set[str]]

FORBIDDEN_INCLUDES = {
    "lib": (r"jansson|microhttpd|api/|server/", "may know no JSON or HTTP"),
    "api": (r"microhttpd|sys/socket|netinet|server/", "may know no sockets"),
    "server": (
        r"png|raster/(canvas|paint|path|png|sink|trace)|api/(?!api\.h|core/)",
        "may know no graphics",
    ),
}

# A folder of api/ may include those of its own rank or a lower one. Any other is an engine.
ENGINE = 3
RANKS = {"api.h": 0, "core": 1, "model": 2, "ops": 4, "routes": 5}
MAY_NAME_OPERATIONS = {"ops", "routes"}

# Names that are also plain words or kinds of value. An engine may use these, but not to tell one
# operation or algorithm from another.
PLAIN_WORDS = """
address angle arc boundary character circle color convert convex coordinates cross difference
direct dot edge even-odd fence flat flatten homogeneous inside inverse length light line marker
matrix memory multiple outcode outline partial path plane plot point polygon product project
rectangle side span string stroke sum text transform transpose triangle unit vector
""".split()
TELLS_APART = re.compile(
    r"""(strcmp|strncmp|api_list_holds|api_name_is)\((?=[^;]*?(op|algorithm)->name)[^;{]*?"\w
    |(api_op_is|api_algorithm_is|problem_is|problem_quiz_is|api_(op|algorithm)_find)\([^;{]*?"\w
    |api_algorithm_index\((?!const)""",
    re.VERBOSE,
)
MUTABLE_GLOBAL = re.compile(r"\s(\.t?bss|\.t?data|\.data\.rel(\.local)?|\*COM\*)\s+0*[1-9a-f]")


def sources(folder: str) -> list[Path]:
    return sorted(Path(folder).rglob("*.[ch]"))


def includes(path: Path) -> list[str]:
    return re.findall(r'^#include [<"](.+)[>"]', path.read_text(), re.MULTILINE)


def forbidden_includes() -> Iterator[str]:
    for folder, (pattern, rule) in FORBIDDEN_INCLUDES.items():
        for path in sources(folder):
            for name in includes(path):
                if re.match(pattern, name):
                    yield f"{path} includes {name}, but {folder}/ {rule}"


def home(path: Path) -> str:
    """Its folder of api/, or of api/ops/."""
    return "/".join(path.parts[: 3 if path.parts[1] == "ops" else 2])


def cycle_in(graph: Graph) -> Iterator[str]:
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        yield "these include one another: " + " → ".join(reversed(error.args[1]))


def includes_in_api() -> Iterator[str]:
    files: Graph = {}
    folders: Graph = {}
    for path in sources("api"):
        for other in (Path(name) for name in includes(path) if name.startswith("api/")):
            files.setdefault(str(path), set()).add(str(other))
            if RANKS.get(other.parts[1], ENGINE) > RANKS.get(path.parts[1], ENGINE):
                yield f"{path} includes {other}, which lies above it"
            elif home(other) != home(path):
                folders.setdefault(home(path), set()).add(home(other))
    yield from cycle_in(files)
    yield from cycle_in(folders)


def operations_and_algorithms() -> set[str]:
    names = set()
    for route, methods in json.loads(Path("api/openapi.json").read_text())["paths"].items():
        if named := re.fullmatch(r"/v1/ops/([\w-]+)", route):
            body = methods["post"]["requestBody"]["content"]["application/json"]
            names |= {named[1], *body["examples"]}
    return names


def names_in_engines() -> Iterator[str]:
    names = sorted(operations_and_algorithms() - set(PLAIN_WORDS))
    spellings = "|".join(name.replace("-", "[-–_ ]") for name in names).replace("bez", "b[eé]z")
    # An engine may build a path, whose parts are named as some operations are.
    proper_name = re.compile(rf"(?<![a-z])(?<!rs_path_)({spellings})(?![a-z])", re.IGNORECASE)
    for path in sources("api"):
        if path.parts[1] not in MAY_NAME_OPERATIONS:
            text = path.read_text()
            for found in (*proper_name.finditer(text), *TELLS_APART.finditer(text)):
                line = text.count("\n", 0, found.start()) + 1
                yield f"{path}:{line} names an operation or an algorithm: {found[0]}"


def mutable_globals(archive: str) -> Iterator[str]:
    symbols = subprocess.check_output(["objdump", "-t", archive], text=True)
    for line in filter(MUTABLE_GLOBAL.search, symbols.splitlines()):
        yield f"{archive} may hold no mutable global, but has {line.split()[-1]}"


def main(archives: list[str]) -> int:
    faults = [*forbidden_includes(), *includes_in_api(), *names_in_engines()]
    faults += [fault for archive in archives for fault in mutable_globals(archive)]
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
