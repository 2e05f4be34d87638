"""Finds or installs the Chromium that tests and benchmarks drive."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import Browser, Playwright, sync_playwright

_NAMES = ("chromium", "chromium-browser", "google-chrome")


def _system_chromium() -> str | None:
    return os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, _NAMES)), None)


def launch(playwright: Playwright) -> Browser:
    return playwright.chromium.launch(executable_path=_system_chromium())


def install_browser() -> None:
    """Debian's package where we may install one, otherwise Playwright's own download."""
    with sync_playwright() as playwright:
        if _system_chromium() or Path(playwright.chromium.executable_path).exists():
            return
    if _apt_has("chromium"):
        install = ["apt-get", "install", "-y", "-qq", "--no-install-recommends"]
        environment = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        subprocess.run([*install, "chromium", "fonts-dejavu-core"], env=environment, check=True)
    else:
        download = [sys.executable, "-m", "playwright", "install", "--with-deps", "chromium"]
        subprocess.run(download, check=True)


def _apt_has(package: str) -> bool:
    if not (shutil.which("apt-get") and os.geteuid() == 0):
        return False
    subprocess.run(["apt-get", "update", "-qq"], check=False)
    shown = subprocess.run(["apt-cache", "show", package], capture_output=True, check=False)
    return b"Version:" in shown.stdout
