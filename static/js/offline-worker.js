// The service worker of one link's Today page. It always asks the server first, and falls back on the copy that
// offline-copy.js keeps in a cache of that link's own.

const todayPath = new URL(registration.scope).pathname;
const TIMEOUT_MS = 4000;

addEventListener("install", () => skipWaiting());
addEventListener("activate", event => event.waitUntil(clients.claim()));

addEventListener("fetch", event => {
  const {request} = event;
  const path = new URL(request.url).pathname;
  if (request.method !== "GET") return;
  if (request.mode === "navigate" && path === todayPath) {
    event.respondWith(serverOrCopy(fetchPage(request), copyOfPage));
  } else if (request.destination !== "" && /^\/(static|webjars)\//.test(path)) {
    event.respondWith(serverOrCopy(fetch(request), () => stored(path)));
  }
});

const stored = path => caches.match(path, {cacheName: todayPath, ignoreVary: true});
const isOurs = response => response.headers.has("X-Blockyard");

async function fetchPage(request) {
  const response = await fetch(request);
  if (isOurs(response) && response.status === 404) {
    await caches.delete(todayPath);
    await registration.unregister();
  }
  return response;
}

/** A redirect is passed on, because a sign-in in front of the server may need it. */
async function serverOrCopy(asked, copy) {
  const timeout = new Promise(resolve => setTimeout(resolve, TIMEOUT_MS));
  const response = await Promise.race([asked.catch(() => undefined), timeout]);
  const usable = response && (response.type === "opaqueredirect" || (isOurs(response) && response.status < 500));
  return usable ? response : await copy() ?? asked;
}

/** The mark makes the page say at once that it is out of touch, and since when. */
async function copyOfPage() {
  const [page, copiedAt] = await Promise.all([stored(todayPath), stored(`${todayPath}/copied-at`)]);
  if (!page || !copiedAt) return undefined;
  const html = (await page.text()).replace("<html", `<html data-copied-at="${Number(await copiedAt.text())}"`);
  return new Response(html, {headers: page.headers});
}
