import shutil
import threading

from playwright.sync_api import expect

from circumscribe.site.serve import open_server

PUZZLE = "#/play?s=0,0,10,1;1,5,9,5;0,10,10,8&ask=show"


def deploy(source, target, version):
    """The site under another release's name, with that in a caption."""
    shutil.rmtree(target, ignore_errors=True)
    shutil.copytree(source, target)
    old = next(target.glob("v-*"))
    old.rename(target / version)
    for path in (target / "index.html", target / "sw.js"):
        path.write_text(path.read_text().replace(old.name, version))
    text = target / version / "text/subset.html"
    marked = text.read_text(encoding="utf-8").replace('"prose"><p>', f'"prose"><p>{version} ')
    text.write_text(marked, encoding="utf-8")


def test_offline_after_one_visit_and_a_new_deploy_replaces_all(newcomer, site_folder, tmp_path):
    visitor, folder = newcomer(service_workers="allow"), tmp_path / "site"
    kept = "caches.keys().then(names => names.filter(name => name.includes(' v-')))"

    def online(version, visit):
        deploy(site_folder, folder, version)
        with open_server(folder, port) as server:
            threading.Thread(target=server.serve_forever, daemon=True).start()
            visitor.site = f"http://127.0.0.1:{server.server_port}/"
            visitor.open("#/subset")
            visit()
            server.shutdown()
        # Connections that are kept alive outlast the server, so its files go too.
        shutil.rmtree(folder)
        visitor.page.goto("about:blank")
        visitor.open("#/subset")
        assert version in visitor.caption
        assert [name.split()[-1] for name in visitor.page.evaluate(kept)] == [version]
        return server.server_port

    def linger():
        visitor.page.evaluate("navigator.serviceWorker.ready.then(() => null)")

    def save():
        visitor.press("Export…")
        visitor.press("Save for offline")
        expect(visitor.page.locator("#share-news")).to_contain_text("Saved", timeout=60_000)

    port = 0
    port = online("v-111111111111", linger)
    assert visitor.open(PUZZLE) == "ready"
    assert "Here is a circumscribing polygon" in visitor.caption
    visitor.page.goto("about:blank")
    online("v-222222222222", save)


def test_a_repeat_visit_starts_from_a_snapshot_and_survives_a_bad_one(newcomer):
    visitor = newcomer()

    def visit():
        visitor.page.goto("about:blank")
        assert visitor.open(PUZZLE) == "ready"
        return visitor.session("session.python.boot")

    assert [visit(), visit()] == ["fresh", "snapshot"]
    visitor.page.evaluate("""async () => {
        const name = (await caches.keys()).find(name => name.includes("snapshot"));
        const cache = await caches.open(name);
        await cache.put((await cache.keys())[0], new Response("damaged"));
    }""")
    assert [visit(), visit()] == ["fresh", "snapshot"]
