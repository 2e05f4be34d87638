"""`serve --host`. A second loopback address stands for the room's network."""

import gzip
import shutil
import socket
import threading
from http.client import HTTPConnection
from queue import Queue
from urllib.parse import urlparse

import ifaddr
import pytest

from circumscribe import InputError
from circumscribe.site import serve

ROOM = "127.0.0.2"


def join(monkeypatch, **networks):
    adapters = [
        ifaddr.Adapter(name, name, [ifaddr.IP(address, 24, name)])
        for name, address in networks.items()
    ]
    monkeypatch.setattr(ifaddr, "get_adapters", lambda: adapters)


@pytest.fixture
def room(site_folder, tmp_path, monkeypatch):
    """The address that `serve --host` announces, for a folder with private files too."""

    def copy_site(folder):
        shutil.copytree(site_folder, folder, dirs_exist_ok=True)
        found = site_folder.rglob("*")
        return [path.relative_to(site_folder).as_posix() for path in found if path.is_file()]

    with socket.socket() as probe:
        try:
            probe.bind((ROOM, 0))
        except OSError:
            pytest.skip("this system has one loopback address only")
    (folder := tmp_path / "dist").mkdir()
    for place in (folder, tmp_path):
        (place / "marks.csv").write_text("private")
    servers, announced, open_server = [], Queue(), serve.open_server

    def opened(*arguments):
        servers.append(open_server(*arguments))
        return servers[-1]

    monkeypatch.setattr(serve, "build_site", copy_site)
    monkeypatch.setattr(serve, "open_server", opened)
    monkeypatch.setattr(serve, "network_address", lambda: ROOM)
    options = {"open_browser": False, "announce": announced.put, "folder": folder, "host": "auto"}
    threading.Thread(target=serve.serve, args=[0], kwargs=options, daemon=True).start()
    yield announced.get(timeout=60)
    servers[0].shutdown()


def get(room, path, **headers):
    connection = HTTPConnection(urlparse(room).netloc)
    connection.request("GET", path, headers=headers)
    return connection.getresponse()


def test_the_room_gets_the_sites_files_and_nothing_else(room, site_folder):
    script = next(site_folder.glob("v-*/vendor/page/main.js"))
    path = f"/{script.relative_to(site_folder).as_posix()}"
    assert get(room, path).read() == script.read_bytes()
    packed = get(room, path, **{"Accept-Encoding": "gzip"}).read()
    assert gzip.decompress(packed) == script.read_bytes()
    for other in ("/marks.csv", "/../marks.csv", path.removesuffix("main.js")):
        assert get(room, other).status == 404
    assert get(room, "/%23/diode?at=cases").headers["Location"] == "/#/diode?at=cases"


def test_the_qr_code_leads_a_phone_to_the_lecturers_drawing(room, newcomer):
    assert room.startswith(f"http://{ROOM}:")
    lecturer, phone = newcomer(), newcomer(viewport={"width": 390, "height": 780})
    lecturer.site = room
    lecturer.page.route("**/worker.js", lambda _route: None)
    encoder = "export const encode = (link) => ({size: 1, data: [[window.encoded = link]]})"
    lecturer.page.route(
        "**/uqr.js", lambda route: route.fulfill(body=encoder, content_type="text/javascript")
    )
    lecturer.open("#/play?example=puzzle-2&present")
    lecturer.page.wait_for_selector("#qr canvas[width='1']")
    link = lecturer.page.evaluate("encoded")
    assert link.startswith(f"{room}#/play?")
    phone.site = ""
    assert phone.open(link) == "ready"
    assert phone.drawing == lecturer.drawing


def test_the_computers_address_is_found_among_virtual_ones(monkeypatch):
    join(monkeypatch, lo="127.0.0.1", docker0="172.17.0.1", utun3="10.8.0.2", en0="192.168.1.20")
    assert serve.network_address() == "192.168.1.20"


@pytest.mark.parametrize(
    ("networks", "message"),
    [
        ({"lo": "127.0.0.1", "eth0": "169.254.3.4"}, "on no network"),
        ({"eth0": "10.0.0.5", "wlan0": "192.168.1.20"}, r"10.0.0.5 \(eth0\) or --host 192"),
    ],
)
def test_an_address_is_not_guessed(monkeypatch, networks, message):
    join(monkeypatch, **networks)
    with pytest.raises(InputError, match=message):
        serve.network_address()


def test_a_port_that_is_in_use_is_refused(tmp_path):
    with serve.open_server(tmp_path, 0) as first, pytest.raises(InputError, match="cannot serve"):
        serve.open_server(tmp_path, first.server_port)
