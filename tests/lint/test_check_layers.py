"""The check of the layers finds each kind of fault, in a copy of the project that has one."""
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]

FAULTS = [
    ("lib/line/bresenham.c", "#include <jansson.h>", "may know no JSON"),
    ("api/core/job.c", "#include <sys/socket.h>", "may know no sockets"),
    ("server/reply.c", '#include "api/marking/grade.h"', "may know no graphics"),
    ("api/core/job.c", '#include "api/figure/figure.h"', "lies above it"),
    ("api/marking/judge.c", '#include "api/ops/line/line.h"', "lies above it"),
    ("api/ops/line/line.c", '#include "api/routes/routes.h"', "lies above it"),
    ("api/marking/judge.c", '#include "api/figure/figure.h"', "include one another"),
    ("api/ops/line/line.c", '#include "api/ops/shapes/shapes.h"', "include one another"),
    ("api/marking/cell.h", '#include "api/marking/sheet.h"', "include one another"),
    ("api/marking/judge.c", "/* As Liang–Barsky does. */", "names an operation"),
    ("api/scene/scene.c", "void use_bresenham(void);", "names an operation"),
    ("api/figure/plain.c", 'bool is = strcmp(call->op->name, "line") == 0;', "names an operation"),
    ("api/figure/plain.c", 'bool is = api_op_is(figure, "circle");', "names an operation"),
    ("api/problems/moodle.c", 'api_list_holds("edge", call->algorithm->name);', "names an op"),
]


def check(folder, *archives):
    command = [sys.executable, ROOT / "mk/check_layers.py", *archives]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


@pytest.fixture
def project(tmp_path):
    for folder in ("lib", "api", "server"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    return tmp_path


@pytest.mark.parametrize("file, line, complaint", FAULTS)
def test_a_fault_is_found(project, file, line, complaint):
    with open(project / file, "a") as source:
        print(line, file=source)
    done = check(project)
    assert done.returncode == 1 and complaint in done.stderr


def test_a_mutable_global_is_found(project):
    (project / "count.c").write_text("int count = 1;\n")
    subprocess.run(["cc", "-c", "count.c"], cwd=project, check=True)
    assert check(project).returncode == 0
    done = check(project, "count.o")
    assert done.returncode == 1 and "but has count" in done.stderr
