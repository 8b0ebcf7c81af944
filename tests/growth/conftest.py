import pytest
from metering import Meter


@pytest.fixture
def meter():
    with Meter() as running:
        yield running
