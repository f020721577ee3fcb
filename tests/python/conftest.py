import pytest
from hypothesis import HealthCheck, settings

from support import build_bundled

settings.register_profile("seeded", derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def bundled():
    return build_bundled()


@pytest.fixture(scope="session")
def bundled_database(bundled, tmp_path_factory):
    return bundled.save(tmp_path_factory.mktemp("bundled") / "bundled.duckdb")
