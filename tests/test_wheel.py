import json
import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from hatchling.builders.wheel import WheelBuilder


def test_the_wheel_serves_the_page_away_from_the_checkout(tmp_path):
    (wheel,) = WheelBuilder(str(Path(__file__).parent.parent)).build(
        directory=str(tmp_path), versions=["standard"]
    )
    zipfile.ZipFile(wheel).extractall(tmp_path / "installed")
    with subprocess.Popen(
        [sys.executable, "-m", "circumscribe", "serve", "--port", "0", "--no-browser", "--json"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(tmp_path / "installed")},
        stdout=subprocess.PIPE,
    ) as server:
        try:
            url = json.loads(server.stdout.readline())["url"]
            get = build_opener(ProxyHandler({})).open
            url += re.search(r'src="(v-\w+/)static/main.js"', get(url).read().decode())[1]
            assert json.load(get(f"{url}recorded/home/welcome.json"))["steps"]
            script = get(f"{url}vendor/pyodide/pyodide.mjs")
            assert script.headers["Content-Type"] == "text/javascript"
        finally:
            server.terminate()
