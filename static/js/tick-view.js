// Draws the queue of ticks over the orders that the server sent. The parts come from the template daily/ticks.

import * as queue from "./tick-queue.js";

const copyOf = id => [...document.getElementById(id).content.cloneNode(true).children];
const serverField = (line, name) => line.querySelector(`[name=${name}]`)?.value;

/** Each line shows the last thing that was done to it, and offers the opposite. */
export function showLines() {
  const lines = [...document.querySelectorAll(".order")];
  const latest = new Map(queue.unsent().map(entry => [lineOf(entry, lines), entry]));
  for (const line of lines) {
    const entry = latest.get(line);
    // Redrawing an unchanged line would take its button from under a finger.
    if (line.dataset.receipt === (entry?.receipt ?? "")) continue;
    line.dataset.receipt = entry?.receipt ?? "";
    line.classList.toggle("unsent", Boolean(entry));
    line.querySelectorAll("[data-queued]").forEach(part => part.remove());
    if (entry) {
      const [main, minor] = copyOf(`queued-${entry.action}`);
      line.querySelector(".more").before(main);
      line.querySelector(".more").prepend(minor);
      line.querySelector("[data-queued] button").setAttribute("aria-describedby", line.querySelector(".what").id);
    }
  }
  const next = lines.find(line => latest.has(line) ? latest.get(line).action === "undo" : !line.matches(".done"));
  for (const line of lines) {
    if (line === next) line.setAttribute("aria-current", "step");
    else line.removeAttribute("aria-current");
    line.querySelectorAll("button.tick").forEach(button => button.classList.toggle("primary", line === next));
  }
}

/** A new plan may renumber the lines, and a block may make the same move twice in a day. */
function lineOf({fields}, lines) {
  const alike = lines.filter(line => serverField(line, "move") === fields.move);
  return alike.find(line => serverField(line, "number") === fields.number) ?? alike[0];
}

let shown = "";

/** @param delayed whether sending has failed or is slow; a tick that goes straight through needs no notice */
export function showNotices(delayed) {
  const refused = queue.refused();
  const count = delayed ? queue.unsent().length : 0;
  const state = JSON.stringify([refused, count]);
  if (state === shown) return;
  shown = state;
  document.querySelectorAll("#unsent, .refused-tick").forEach(notice => notice.remove());
  const alerts = document.getElementById("alerts");
  if (count > 0) {
    const [notice] = copyOf("unsent-ticks");
    notice.querySelector("[data-count]").textContent = count;
    alerts.append(notice);
  }
  alerts.append(...refused.map(entry => {
    const [notice] = copyOf(`refused-${entry.action}`);
    notice.querySelector("[data-label]").textContent = entry.label;
    notice.querySelector("[data-reason]").textContent = entry.reason;
    notice.querySelector("button").addEventListener("click", () => {
      queue.remove(entry.receipt);
      showNotices(delayed);
    });
    return notice;
  }));
}
