// The service worker. It holds one release whole, or none.

const SITE = new URL(".", self.location.href);
const PREFIX = `circumscribe ${SITE.pathname} `;
const CACHE = PREFIX + RELEASE.version;
// On a dead network, the page comes from the cache after this long.
const PATIENCE = 2500;

/** @type {any} The checker has the window's types only. */
const scope = self;

async function download() {
  const page = await fetch(SITE, { cache: "no-cache" });
  if (!(await page.clone().text()).includes(RELEASE.version)) throw new Error("half-deployed");
  const cache = await caches.open(CACHE);
  const pages = await scope.clients.matchAll({ includeUncontrolled: true });
  for (let done = 0; done < RELEASE.files.length; done += 8) {
    const files = RELEASE.files.slice(done, done + 8);
    await cache.addAll(files.map((file) => `${RELEASE.version}/${file}`));
    for (const client of pages) client.postMessage(done / RELEASE.files.length);
  }
  await cache.put(SITE, page);
  await scope.skipWaiting();
}

async function dropOlder() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/** The page names its release, so the network's is preferred. All else never changes. @param {Request} request */
async function answer(request) {
  const { pathname } = new URL(request.url);
  const isPage = [SITE.pathname, `${SITE.pathname}index.html`].includes(pathname);
  const kept = await caches.match(isPage ? SITE : request, { cacheName: CACHE, ignoreVary: true });
  if (!isPage || !kept) return kept ?? fetch(request);
  const signal = AbortSignal.timeout(PATIENCE);
  const fresh = await fetch(SITE, { cache: "no-cache", signal }).catch(() => null);
  return fresh?.ok && !fresh.redirected ? new Response(await fresh.blob(), fresh) : kept;
}

scope.oninstall = (/** @type {any} */ event) => event.waitUntil(download());
scope.onactivate = (/** @type {any} */ event) => event.waitUntil(dropOlder());
scope.onfetch = (/** @type {any} */ event) => event.respondWith(answer(event.request));
