// Keeps a copy of this link's Today page, which offline-worker.js shows when the server cannot be reached.
// Browsers offer the means only over HTTPS and on localhost; elsewhere this does nothing.

import {TIMEOUT_MS, isOurs} from "./connection.js";
import {todayPath} from "./tick-queue.js";

let keeping = false;
/** Whether this tab has stored the page that it shows. Only then does a contact vouch for the copy. */
let current = false;
let steps = Promise.resolve();

/** One step at a time, so that an older page never lands on a newer one. A failed step is made up at the next contact. */
function withCache(step) {
  steps = steps
    .then(async () => keeping && step(await caches.open(todayPath)))
    .catch(() => current = false);
}

export function keep() {
  keeping = "serviceWorker" in navigator && "caches" in window;
  if (!keeping) return;
  // The page as it has just come spares a phone a second download. One that is a copy itself is out of date.
  const root = document.documentElement;
  const loaded = root.dataset.copiedAt ? null : `<!DOCTYPE html>${root.outerHTML}`;
  withCache(cache => fill(cache, loaded));
  document.addEventListener("contact", () => withCache(cache => current ? date(cache) : fill(cache)));
  document.addEventListener("htmx:afterSwap", ({detail}) => detail.xhr && save(detail.xhr.responseText));
  document.addEventListener("gone", drop);
}

/** Takes the page as it has just been redrawn. The headers stay, and the content security policy with them. */
export function save(html) {
  withCache(async cache => {
    const {headers} = await cache.match(todayPath);
    await cache.put(todayPath, new Response(html, {headers}));
  });
}

async function fill(cache, loaded = null) {
  const files = [...document.querySelectorAll("script[src], link[href], img[src]")].map(tag => tag.src ?? tag.href);
  const abort = new AbortController();
  setTimeout(() => abort.abort(), 3 * TIMEOUT_MS);
  const {signal} = abort;
  const addresses = [...new Set(files)];
  const [page, ...responses] = await Promise.all([
    fetch(todayPath + location.search, {signal, method: loaded ? "HEAD" : "GET"}),
    ...addresses.map(address => fetch(address, {signal, cache: loaded ? "force-cache" : "default"})),
  ]);
  if (![page, ...responses].every(response => response.ok && isOurs(response))) return;
  await Promise.all(responses.map((response, index) => cache.put(addresses[index], response)));
  await cache.put(todayPath, loaded ? new Response(loaded, {headers: page.headers}) : page);
  await date(cache);
  await navigator.serviceWorker.register(new URL("offline-worker.js", location.origin + todayPath), {scope: todayPath});
  current = true;
}

const date = cache => cache.put(`${todayPath}/copied-at`, new Response(Date.now()));

function drop() {
  withCache(async () => {
    keeping = false;
    await caches.delete(todayPath);
    await (await navigator.serviceWorker.getRegistration(todayPath))?.unregister();
  });
}
