import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption(
        "--thorough", action="store_true", help="run every case where a seeded share is the default"
    )


@pytest.fixture(scope="session")
def thorough(request):
    return request.config.getoption("--thorough")
