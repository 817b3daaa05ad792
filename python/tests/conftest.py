import json
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def command_line():
    """What the release binary writes."""
    binary = ROOT / os.environ.get("CARGO_TARGET_DIR", "target") / "release/brieskorn"

    def run(text, *flags):
        done = subprocess.run(
            [binary, *flags, "-"], input=text.encode(), capture_output=True, check=False
        )
        return done.stdout.decode()

    return run


@pytest.fixture
def corpus():
    def cases(name):
        lines = (ROOT / "tests/corpus" / name).read_text().split("\n")
        return [json.loads(line) for line in lines if line]

    return cases
