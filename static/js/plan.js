// Steps through a plan without loading the page again. The address always names what is shown.

const PLAY_PAUSE_MS = 900;
const slider = document.getElementById("slider");
const play = document.getElementById("play");
const day = () => document.getElementById("day");
const daysOff = new Set(slider?.dataset.daysOff?.split(" ").map(Number));
let playing = false;
let timer;

/** Shows the day at an address. Dragging and playing leave one entry in the history, not one for each day. */
async function show(address, remember) {
  await htmx.ajax("GET", address, {source: document.body, target: "#day", swap: "outerHTML"});
  const shown = day().dataset;
  if (location.pathname + location.search !== shown.address) {
    history[remember ? "pushState" : "replaceState"](null, "", shown.address);
  }
  slider.setAttribute("aria-valuetext", shown.date);
  document.getElementById("cursor").setAttribute("x", shown.period - 1);
  const overview = document.getElementById("overview");
  if (overview) overview.checked = document.body.classList.contains("overview");
}

function addressWith(changes) {
  const address = new URL(day().dataset.address, location);
  address.searchParams.delete("move");
  Object.entries(changes).forEach(([field, value]) => address.searchParams.set(field, value));
  return address.pathname + address.search;
}

// One request at a time; whatever was asked for last is fetched next.
let wanted = null;
let fetching = false;
async function go(address, remember) {
  wanted = [address, remember];
  if (fetching) return;
  fetching = true;
  try {
    while (wanted) {
      const next = wanted;
      wanted = null;
      await show(...next);
    }
    slider.value = day().dataset.period;
  } finally {
    fetching = false;
  }
}

function goToPeriod(period, remember) {
  slider.value = period;
  return go(addressWith({day: slider.value}), remember);
}

/** The nearest working day after a period (step 1) or before it (step -1). At the end of the plan, that period. */
function workingDayFrom(period, step) {
  let next = period + step;
  while (daysOff.has(next)) next += step;
  return next >= 1 && next <= Number(slider.max) ? next : period;
}

function setPlaying(on) {
  playing = on;
  play.textContent = on ? play.dataset.pause : play.dataset.play;
  clearTimeout(timer);
  if (on) advance(workingDayFrom(slider.value === slider.max ? 0 : slider.valueAsNumber, 1));
}

async function advance(period) {
  await goToPeriod(period, false);
  if (slider.value === slider.max) setPlaying(false);
  clearTimeout(timer);
  if (playing) timer = setTimeout(() => advance(workingDayFrom(slider.valueAsNumber, 1)), PLAY_PAUSE_MS);
}

function onClick(event) {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  const target = event.target.closest("[data-step], a[data-period], [data-in-place], .map [data-block]");
  if (!target) return;
  event.preventDefault();
  setPlaying(false);
  const {step, period, block} = target.dataset;
  if (step) goToPeriod(workingDayFrom(slider.valueAsNumber, Number(step)), true);
  else if (period) goToPeriod(period, true);
  else go(block ? addressWith({block}) : target.getAttribute("href"), true);
}

function onKey(event) {
  const step = {ArrowLeft: -1, ArrowRight: 1}[event.key];
  const taken = event.target.closest("input, select, textarea, .map.large");
  if (!step || taken || event.altKey || event.metaKey || event.ctrlKey) return;
  event.preventDefault();
  setPlaying(false);
  goToPeriod(workingDayFrom(slider.valueAsNumber, step), true);
}

/** Picks out the arrow of the move that is pointed at or focused in the list. */
function light(event) {
  const number = event.target.closest?.("#moves [data-move]")?.dataset.move;
  document.querySelectorAll(".map .lit").forEach(part => part.classList.remove("lit"));
  if (number) document.querySelectorAll(`.map [data-move="${number}"]`).forEach(part => part.classList.add("lit"));
}

if (slider) {
  slider.addEventListener("input", () => {
    setPlaying(false);
    goToPeriod(slider.value, false);
  });
  play.addEventListener("click", () => setPlaying(!playing));
  document.addEventListener("click", onClick);
  document.addEventListener("keydown", onKey);
  document.addEventListener("mouseover", light);
  document.addEventListener("focusin", light);
  document.addEventListener("change", event => {
    if (event.target.id === "overview") document.body.classList.toggle("overview", event.target.checked);
  });
  addEventListener("popstate", () => location.reload());
  document.querySelector(".map .focus")?.scrollIntoView({block: "nearest", inline: "center"});
}
