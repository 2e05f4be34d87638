"""Puts the page and Pyodide into the wheel, so that it works away from the checkout."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class WebHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        runpy.run_path(str(root / "tools/vendor.py"))["vendor"]()
        if version != "editable":
            for name in ("index.html", "static", "vendor"):
                build_data["force_include"][str(root / name)] = f"circumscribe/_web/{name}"
