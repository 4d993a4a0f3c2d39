"""Sets up the environment before any test module is imported."""

import json
import os
import tempfile
from pathlib import Path

import pytest


def pytest_configure(config: pytest.Config) -> None:
    os.environ.setdefault("LAHGA", str(config.rootpath / "build" / "lahga"))

    # Importing camel_tools goes online unless it finds a catalogue, and the tests need no entry.
    camel_data = tempfile.TemporaryDirectory()
    config.add_cleanup(camel_data.cleanup)
    catalogue = {"version": "0", "packages": {}, "components": {}}
    Path(camel_data.name, "catalogue.json").write_text(json.dumps(catalogue))
    os.environ["CAMELTOOLS_DATA"] = camel_data.name
