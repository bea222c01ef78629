// Stepping through the days of a plan: the buttons, the slider, the chart, the arrow keys and Play.

import {addressWith, go, slider} from "./plan-view.js";

const PLAY_PAUSE_MS = 900;
let playing = false;
let timer;

function goToPeriod(period, remember) {
  slider().value = period;
  return go(addressWith({day: slider().value}), {remember});
}

/** The nearest working day after a period (step 1) or before it (step -1). At the end of the plan, that period. */
function workingDayFrom(period, step) {
  const daysOff = new Set(slider().dataset.daysOff?.split(" ").map(Number));
  let next = period + step;
  while (daysOff.has(next)) next += step;
  return next >= 1 && next <= Number(slider().max) ? next : period;
}

const stepBy = (step, remember) => goToPeriod(workingDayFrom(slider().valueAsNumber, step), remember);
const atTheEnd = () => slider().value === slider().max;

export function setPlaying(on) {
  const button = document.getElementById("play");
  playing = on;
  button.textContent = on ? button.dataset.pause : button.dataset.play;
  clearTimeout(timer);
  if (on) keepPlaying(atTheEnd() ? goToPeriod(workingDayFrom(0, 1), false) : stepBy(1, false));
}

async function keepPlaying(shown) {
  await shown;
  if (atTheEnd()) setPlaying(false);
  clearTimeout(timer);
  if (playing) timer = setTimeout(() => keepPlaying(stepBy(1, false)), PLAY_PAUSE_MS);
}

document.addEventListener("input", ({target}) => {
  if (target !== slider()) return;
  setPlaying(false);
  goToPeriod(target.value, false);
});

document.addEventListener("click", event => {
  if (event.target.id === "play") setPlaying(!playing);
  const link = event.target.closest("[data-step], a[data-period]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  setPlaying(false);
  if (link.dataset.step) stepBy(Number(link.dataset.step), true);
  else goToPeriod(link.dataset.period, true);
});

document.addEventListener("keydown", event => {
  const step = {ArrowLeft: -1, ArrowRight: 1}[event.key];
  const taken = event.target.closest("input, select, textarea, .map");
  if (!step || !slider() || taken || event.altKey || event.metaKey || event.ctrlKey) return;
  event.preventDefault();
  setPlaying(false);
  stepBy(step, true);
});

// A redraw of the whole plan brings a new button.
document.addEventListener("htmx:afterSwap", ({target}) => {
  if (playing && target.id === "plan") setPlaying(false);
});
