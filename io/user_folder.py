"""Where Lotwise keeps what it remembers for its user."""

import os
from pathlib import Path

import platformdirs


def user_folder(name: str) -> Path:
    return Path(os.environ.get("LOTWISE_DATA") or platformdirs.user_data_path("lotwise", appauthor=False)) / name
