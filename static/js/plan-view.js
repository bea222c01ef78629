// Changes what the plan page shows without loading it again. The address always names what is shown.

import {reveal} from "./map-zoom.js";

const RETRY_MS = 1000;

export const day = () => document.getElementById("day");
export const slider = () => document.getElementById("slider");

/** The present address with some fields changed. An empty value removes one; a single move is never kept. */
export function addressWith(changes) {
  const address = new URL(day().dataset.address, location);
  Object.entries({move: "", ...changes}).forEach(([field, value]) => {
    if (value === "") address.searchParams.delete(field);
    else address.searchParams.set(field, value);
  });
  return address.pathname + address.search;
}

// One request at a time. Of those that wait, only the latest is made, unless it would displace a form.
let wanted = null;
let working = null;

function request(next) {
  if (!wanted?.form) wanted = next;
  working ??= (async () => {
    document.body.classList.add("waiting");
    try {
      while (wanted) {
        const now = wanted;
        wanted = null;
        await show(now);
      }
      if (slider()) slider().value = day().dataset.period;
    } catch {
      // connection.js has told the reader.
    } finally {
      working = wanted = null;
      document.body.classList.remove("waiting");
    }
  })();
  return working;
}

/** Shows a day. Without `remember`, as while the slider is dragged, it leaves no new entry in the history. */
export const go = (address, {remember = true, focus} = {}) => request({address, target: "#day", remember, focus});

/** Sends a form of the panel. A change alters the heading and the chart too, so all of the plan is drawn again. */
export function send(form) {
  if (working && form.dataset.sent) return;
  form.dataset.sent = "yes";
  const values = Object.fromEntries(new FormData(form));
  request({form: values, address: form.getAttribute("action"), target: "#plan", focus: "[aria-invalid], #changed, #panel-title"});
}

async function show({address, form, target, remember, focus}) {
  const before = {focused: document.activeElement, picked: pickedAt()};
  await htmx.ajax(form ? "POST" : "GET", address, {source: document.body, values: form, target, select: target, swap: "outerHTML settle:0ms"});
  // The answer was another page, such as the one that asks for the site's password.
  if (!day()) return location.reload();
  const shown = day().dataset;
  if (location.pathname + location.search !== shown.address) {
    history[remember ? "pushState" : "replaceState"](null, "", shown.address);
  }
  slider().setAttribute("aria-valuetext", shown.date);
  document.getElementById("cursor").setAttribute("x", shown.period - 1);
  if (pickedAt() !== before.picked) revealPicked();
  moveFocus(focus, before.focused);
}

/** `selectors` are tried in their order. Failing them, the map keeps the focus if it had it. */
function moveFocus(selectors, before) {
  const candidates = [...selectors?.split(", ") ?? [], ...before.matches(".map") ? [".map"] : []];
  candidates.map(selector => day().querySelector(selector)).find(Boolean)?.focus({preventScroll: true});
}

function pickedParts() {
  const oneMove = day()?.querySelector("#moves [aria-current]") ? ".badge > g" : ".focus";
  const parts = [".mark.chosen", ".mark.best", oneMove].map(selector => [...document.querySelectorAll(`.map ${selector}`)]);
  return parts.find(found => found.length) ?? [];
}

const pickedAt = () => pickedParts().map(part => part.getAttribute("transform")).join();

function revealListedMove() {
  const list = day()?.querySelector(".day-moves");
  const line = list?.querySelector("[aria-current]")?.getBoundingClientRect();
  const box = list?.getBoundingClientRect();
  if (line && (line.top < box.top || line.bottom > box.bottom)) list.scrollBy(0, line.top - box.top - box.height / 2);
}

function revealPicked() {
  revealListedMove();
  const parts = pickedParts();
  if (!parts.length || document.body.classList.contains("dragging")) return;
  reveal(parts);
  // On a narrow screen the list lies below the map, and the panel covers the foot of the window.
  const sheet = document.querySelector(".sheet");
  const floor = getComputedStyle(sheet).position === "fixed" ? sheet.getBoundingClientRect().top : innerHeight;
  const ceiling = document.getElementById("stepper").offsetHeight;
  const box = parts[0].getBoundingClientRect();
  if (box.top < ceiling || box.bottom > floor) scrollBy(0, (box.top + box.bottom - ceiling - floor) / 2);
}

/** Whether drawing the page again would take something from under the reader's hands. */
const inUse = () => working || document.querySelector(".dragging, .panning, #slider:active, .sheet form:focus-within, #find:focus, .menu[open]");

function refresh() {
  if (!day()) location.reload();
  else if (inUse()) setTimeout(refresh, RETRY_MS);
  else request({address: location.pathname + location.search, target: "#plan"});
}

// A poll asks for a reload when a search has ended or another plan is in force. This keeps the zoom and the focus.
document.addEventListener("htmx:beforeOnLoad", event => {
  const {xhr, elt} = event.detail;
  if (!xhr.getResponseHeader("HX-Refresh")) return;
  event.preventDefault();
  if (elt.matches("[hidden]")) elt.remove();
  refresh();
});

addEventListener("popstate", () => location.reload());
revealPicked();
