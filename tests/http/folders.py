"""What the operations' folders under tests/ops declare, for the tests that span them all."""
import re
import runpy

from daemon import ROOT


def gathered(name):
    """The items of every list, or the keys of every dict, with that name."""
    files = sorted(ROOT.glob("tests/ops/*/test_*.py"))
    holders = [file for file in files if re.search(f"^{name} = ", file.read_text("utf-8"), re.M)]
    return [item for file in holders for item in runpy.run_path(str(file))[name]]
