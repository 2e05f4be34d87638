"""The page's scripts and style sheets are joined ahead of time, by tools/vendor.py, so that writing
the site needs no Node. This module imports nothing of the package, as that tool runs it alone."""

import hashlib
from pathlib import Path

# Two folders deep, like the modules, so their addresses relative to import.meta.url still hold.
FOLDER = "vendor/page"


def stamp(root: Path) -> Path:
    """A file that exists if the bundle was made from static/ as it is now."""
    digest = hashlib.sha256()
    for path in sorted((root / "static").rglob("*.*s")):
        digest.update(path.name.encode() + path.read_bytes())
    return root / FOLDER / f"{digest.hexdigest()[:16]}.stamp"
