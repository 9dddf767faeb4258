"""These tests run on an installed libqr; tools/test-bindings makes the environments."""

import sys
from pathlib import Path

import libqr
import pytest

sys.path.append(str(Path(__file__).resolve().parent.parent / "system"))
pytest.register_assert_rewrite("programs")


@pytest.fixture(autouse=True)
def fresh_switch():
    libqr.report(reset=True)
    yield
    libqr.disable()
