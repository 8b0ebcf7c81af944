import pytest
from daemon import Daemon


@pytest.fixture(scope="session")
def daemon():
    # The sanitizers slow it, and no test should hang on the clock.
    with Daemon("--max-seconds", 100) as running:
        yield running
