"""Finds or installs the browsers that tests and benchmarks drive."""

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


def firefox() -> str | None:
    return next(filter(None, map(shutil.which, ("firefox-esr", "firefox"))), None)


def install_browsers() -> None:
    """Debian's packages where we may install them. Otherwise Playwright downloads Chromium, and
    the one test in Firefox is skipped unless that is on the path."""
    with sync_playwright() as playwright:
        has_chromium = _system_chromium() or Path(playwright.chromium.executable_path).exists()
    if not (has_chromium or _apt_install("chromium")):
        download = [sys.executable, "-m", "playwright", "install", "--with-deps", "chromium"]
        subprocess.run(download, check=True)
    if not firefox():
        _apt_install("firefox-esr")


def _apt_install(package: str) -> bool:
    if not (shutil.which("apt-get") and os.geteuid() == 0):
        return False
    subprocess.run(["apt-get", "update", "-qq"], check=False)
    shown = subprocess.run(["apt-cache", "show", package], capture_output=True, check=False)
    if b"Version:" not in shown.stdout:
        return False
    install = [
        "apt-get",
        "install",
        "-y",
        "-qq",
        "--no-install-recommends",
        package,
        "fonts-dejavu-core",
    ]
    subprocess.run(install, env=os.environ | {"DEBIAN_FRONTEND": "noninteractive"}, check=True)
    return True
