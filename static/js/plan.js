// The plan page. Its links and forms work without scripts; with them, they change the page in place.

import {go, send} from "./plan-view.js";
import {setPlaying} from "./plan-days.js";
import "./plan-picking.js";

/** Where the focus goes when the link that had it has gone with the redraw. */
function focusAfter(link) {
  if (link.matches("#to-pin, #to-correct")) return ".map, #best-1, #lot";
  if (link.matches("#best a, #already-there")) return "#confirm";
  return link.closest(".sheet, #candidates") ? "#panel-title, .map" : undefined;
}

document.addEventListener("click", event => {
  const link = event.target.closest("[data-in-place]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  setPlaying(false);
  go(link.getAttribute("href"), {focus: focusAfter(link)});
});

document.addEventListener("submit", event => {
  const form = event.target;
  if (!form.matches("#day form:not([data-leaves])")) return;
  event.preventDefault();
  setPlaying(false);
  if (form.method === "post") send(form);
  else go(`${form.getAttribute("action")}?${new URLSearchParams(new FormData(form))}`, {focus: "[aria-invalid], #confirm, #panel-title"});
});

document.addEventListener("keydown", event => {
  const undo = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.repeat && event.code === "KeyZ";
  if (undo && !event.target.matches("input:not([type=range])")) document.getElementById("undo")?.click();
});

/** Picks out the arrow of the move that is pointed at or focused in the list. */
function light(event) {
  const number = event.target.closest?.("#moves [data-move]")?.dataset.move;
  document.querySelectorAll(".map .lit").forEach(part => part.classList.remove("lit"));
  if (number) document.querySelectorAll(`.map [data-move="${number}"]`).forEach(part => part.classList.add("lit"));
}

document.addEventListener("mouseover", light);
document.addEventListener("focusin", light);
