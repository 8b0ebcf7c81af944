"""Collects each folder's examples.jsonl and answers.jsonl as if they were files of tests."""
import importlib
import json

import pytest

TESTS_OF = {"examples.jsonl": "example_tests", "answers.jsonl": "answer_tests"}
pytest.register_assert_rewrite("case_tests", *TESTS_OF.values())


def cases_in(path):
    return [json.loads(line) for line in path.read_text("utf-8").splitlines()]


def pytest_collect_file(file_path, parent):
    if file_path.suffix == ".jsonl":
        module = pytest.Module.from_parent(parent, path=file_path)
        module.obj = importlib.import_module(TESTS_OF[file_path.name])
        return module


def pytest_generate_tests(metafunc):
    path = metafunc.definition.path
    if path.suffix == ".jsonl" and "case" in metafunc.fixturenames:
        metafunc.parametrize("case", cases_in(path), ids=lambda case: case["name"])


@pytest.fixture
def cases(request):
    return cases_in(request.node.path)
