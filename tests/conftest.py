import os
from functools import cache

import pytest
from hypothesis import HealthCheck, settings

import zapiska

pytest.register_assert_rewrite("inspection")

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[*HealthCheck]
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def _own_cache_and_english(tmp_path_factory):
    os.environ |= {"ZAPISKA_CACHE": str(tmp_path_factory.mktemp("cache")), "LC_MESSAGES": "C"}
    os.environ.pop("LC_ALL", None)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """CI installs everything, so there a skip is a failure."""
    report = yield
    if report.skipped and os.environ.get("ZAPISKA_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"skipped: {report.longrepr}"
    return report


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """The folder of a build that tests only read."""

    @cache
    def build(recipe="bubble-fermenter", engine="typst", style=None):
        folder = tmp_path_factory.mktemp("built")
        zapiska.build(recipe, folder, engine=engine, settings={"style": style} if style else {})
        return folder

    return build
