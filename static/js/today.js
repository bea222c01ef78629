// Ticks go into a queue on this device first, and are sent from there one at a time until the server has answered each.
// Without this script, or without local storage, their forms are sent as any other.

import {TIMEOUT_MS, isOurs, noteContact} from "./connection.js";
import * as offlineCopy from "./offline-copy.js";
import * as queue from "./tick-queue.js";
import {showLines, showNotices} from "./tick-view.js";

const RETRY_MS = 2000;
/** Not signed in, too many requests, or a server that is stopping or cannot write. */
const PASSING = [401, 408, 429, 503];

const live = document.getElementById("live");
/** The answer to a tick is drawn in this tab, whichever yard or transporter the tab that queued it was showing. */
const query = new URLSearchParams(location.search);
const choice = Object.fromEntries(["yard", "by", "all", "map"].map(name => [name, query.get(name) ?? ""]));
let sending = false;
let delayed = false;
/** The id of the line that was ticked last, which gets the focus back after a redraw. */
let focused = null;
/** On the page for choosing another cell, which has done its job once the tick is answered. */
let chosen = false;

document.addEventListener("submit", event => {
  const action = event.target.dataset.tick;
  if (!action) return;
  const line = event.target.closest(".order");
  const inputs = (line ?? event.target).querySelectorAll("input[type=hidden]");
  const fields = Object.fromEntries([...inputs].map(input => [input.name, input.value]));
  let {label} = [...inputs].find(input => input.name === "move").dataset;
  if (event.submitter?.name === "cell") {
    fields.cell = event.submitter.value;
    label = event.submitter.dataset.label;
  }
  if (!queue.add(action, fields, label)) return;
  event.preventDefault();
  focused = line?.id;
  chosen = !line;
  if (chosen) event.target.inert = true;
  show();
  sendAll();
});

async function sendAll() {
  if (sending) return;
  sending = true;
  try {
    for (let entry; (entry = queue.unsent()[0]);) {
      await send(entry);
    }
    delayed = false;
  } catch {
    delayed = true;
  } finally {
    sending = false;
    show();
  }
}

/** Throws unless the server has either taken the entry or refused it for good. */
async function send(entry) {
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), TIMEOUT_MS);
  try {
    const response = await fetch(`${queue.todayPath}/${entry.action}`, {
      method: "POST",
      body: new URLSearchParams({...entry.fields, receipt: entry.receipt, ...choice}),
      signal: abort.signal,
    });
    if (!isOurs(response) || PASSING.includes(response.status)) throw new Error(`Status ${response.status}`);
    // The server redirects to the new orders once it has taken a tick, so a failure after that is only the page's.
    if (response.redirected) {
      const html = response.ok && await response.text().catch(() => null);
      queue.remove(entry.receipt);
      if (html) redraw(html);
    } else {
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      const reason = page.querySelector("main [role=alert]") ?? document.getElementById("trouble");
      queue.refuse(entry, reason.textContent);
    }
    show();
  } finally {
    clearTimeout(timer);
  }
}

function redraw(html) {
  if (!live) return;
  htmx.swap(live, html, {swapStyle: "innerHTML", settleDelay: 0}, {select: "#live > *"});
  offlineCopy.save(html);
  noteContact();
}

function show() {
  showLines();
  showNotices(delayed);
  if (focused && (document.activeElement === document.body || !document.activeElement.offsetParent)) {
    const buttons = [...document.querySelectorAll(`#${focused} button`)];
    buttons.find(button => button.offsetParent)?.focus({preventScroll: true});
  }
  if (queue.unsent().length > 0) return;
  focused = null;
  if (chosen) {
    chosen = false;
    location.assign(document.getElementById("back").href);
  }
}

setInterval(() => {
  delayed = queue.unsent().length > 0;
  show();
  sendAll();
}, RETRY_MS);
addEventListener("online", sendAll);
addEventListener("storage", show);
document.addEventListener("htmx:afterSwap", show);

// Without a copy, a reload with no signal would leave the crew with the browser's error page and no orders.
addEventListener("beforeunload", event => {
  if (delayed && !navigator.serviceWorker?.controller) event.preventDefault();
});

if (live) offlineCopy.keep();
show();
sendAll();
