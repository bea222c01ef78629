// Picking on the plan's map: by a click, by the keyboard, or by dragging a block to another place.

import {pointIn, reveal, swallowClick} from "./map-zoom.js";
import {addressWith, day, go} from "./plan-view.js";
import {setPlaying} from "./plan-days.js";

const DRAG_AFTER_PIXELS = 6;
/** The pointer must rest this long before a cell is priced, because that takes the server a moment. */
const PRICE_AFTER_MS = 120;
const EDGE_PIXELS = 36;
const ARROWS = {ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1]};
const ONE_CELL = {rows: 1, columns: 1};

const drawing = () => day()?.querySelector(".map svg");
const placing = () => document.getElementById("placing")?.dataset.act;
const pickedBlock = () => new URL(day().dataset.address, location).searchParams.get("block");

function grid() {
  const [margin, width, height, rows, columns] = drawing().dataset.grid.split(" ").map(Number);
  return {margin, width, height, rows, columns};
}

/** Cells are counted from 0 here. Null outside the yard. */
function cellAt({x, y}) {
  const {margin, width, height, rows, columns} = grid();
  const cell = {row: Math.floor((y - margin) / height), column: Math.floor((x - margin) / width)};
  return cell.row >= 0 && cell.row < rows && cell.column >= 0 && cell.column < columns ? cell : null;
}

const cellUnder = event => cellAt(pointIn(drawing(), event.clientX, event.clientY));
const rowName = row => (row < 26 ? "" : rowName(Math.floor(row / 26) - 1)) + String.fromCharCode(65 + row % 26);
const nameOf = cell => rowName(cell.row) + (cell.column + 1);

/** The north-west cell of a tile or a mark, and how many it covers. */
function placeOf(group) {
  const {e: x, f: y} = group.transform.baseVal[0].matrix;
  const {width, height} = group.querySelector("rect");
  const cell = grid();
  return {...cellAt({x, y}), rows: Math.ceil(height.baseVal.value / cell.height), columns: Math.ceil(width.baseVal.value / cell.width)};
}

function tileAt({row, column}) {
  // Tiles come in reading order of their north-west cells, so the search ends with the cell's own row.
  for (const tile of drawing().querySelector(".tiles").children) {
    const place = placeOf(tile);
    if (place.row > row) break;
    if (row < place.row + place.rows && column >= place.column && column < place.column + place.columns) return tile;
  }
}

function pick(cell) {
  setPlaying(false);
  const tile = tileAt(cell);
  const block = tile.matches(".held") ? tile.dataset.block : "";
  if (placing()) go(addressWith({cell: nameOf(cell)}), {focus: "#confirm, .map"});
  else go(addressWith({block, act: "", cell: block ? "" : nameOf(cell)}), {focus: "#panel-title"});
}

// The cursor, and the cost beside it.

const tip = Object.assign(document.createElement("div"), {className: "cost-tip", hidden: true});
const spoken = Object.assign(document.createElement("div"), {className: "unseen", role: "status"});
document.getElementById("content").append(tip, spoken);

function showCursor(cell, span) {
  const {margin, width, height} = grid();
  const cursor = drawing().querySelector(".cursor")
    ?? drawing().appendChild(document.createElementNS(drawing().namespaceURI, "rect"));
  const box = {x: margin + cell.column * width + 2, y: margin + cell.row * height + 2, width: span.columns * width - 4, height: span.rows * height - 4};
  Object.entries({class: "cursor", rx: 6, ...box}).forEach(([name, value]) => cursor.setAttribute(name, value));
  return cursor;
}

function hideCursor() {
  drawing()?.querySelector(".cursor")?.remove();
  tip.hidden = true;
  asked = null;
}

let asked = null;
let timer;
let pricing = Promise.resolve();

/** Shows beside the cursor what a pin there would cost. One question is put at a time, and only the latest. */
function price(block, cell, cursor) {
  const box = cursor.getBoundingClientRect();
  const query = new URLSearchParams({block, yard: drawing().dataset.yard ?? "", cell: nameOf(cell)}).toString();
  const place = () => {
    tip.style.left = `${Math.max(0, Math.min(box.left, innerWidth - tip.offsetWidth - 16))}px`;
    tip.style.top = `${box.bottom + 6}px`;
  };
  if (query !== asked) {
    const lot = tileAt(cell).dataset.cell;
    const address = `${day().dataset.cost}?${query}`;
    asked = query;
    tip.hidden = false;
    tip.textContent = `${lot}: …`;
    clearTimeout(timer);
    timer = setTimeout(() => pricing = pricing.then(async () => {
      if (asked !== query) return;
      const text = await fetch(address).then(answer => answer.ok ? answer.text() : "?", () => "?");
      if (asked !== query) return;
      spoken.textContent = tip.textContent = `${lot}: ${text}`;
      place();
    }), PRICE_AFTER_MS);
  }
  place();
}

// The keyboard.

let keyboardCell = {row: 0, column: 0};

function moveKeyboardTo({row, column}) {
  const {rows, columns} = grid();
  keyboardCell = {row: Math.max(0, Math.min(rows - 1, row)), column: Math.max(0, Math.min(columns - 1, column))};
  const cursor = showCursor(keyboardCell, ONE_CELL);
  reveal([cursor]);
  spoken.textContent = tileAt(keyboardCell).querySelector("title").textContent;
  if (placing() === "pin") price(pickedBlock(), keyboardCell, cursor);
}

document.addEventListener("focusin", ({target}) => {
  if (!target.matches("#day .map:focus-visible")) return;
  const picked = target.querySelector(".mark.chosen") ?? target.querySelector(".focus");
  moveKeyboardTo(picked ? placeOf(picked) : keyboardCell);
});

document.addEventListener("focusout", ({target}) => {
  if (target.matches("#day .map") && !drag) hideCursor();
});

document.addEventListener("keydown", event => {
  if (!day() || event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key === "Escape") return escape();
  if (!event.target.matches("#day .map")) return;
  const step = ARROWS[event.key];
  if (step) moveKeyboardTo({row: keyboardCell.row + step[0], column: keyboardCell.column + step[1]});
  else if (event.key === "Enter" || event.key === " ") pick(keyboardCell);
  else return;
  event.preventDefault();
});

function escape() {
  const back = drag?.began ? addressWith({block: drag.block, act: "", cell: ""}) : document.getElementById("panel-close")?.getAttribute("href");
  endDrag();
  if (back) go(back, {focus: "#panel-title, .map"});
}

// The pointer. A finger pans the map, so only a mouse or a pen drags.

let drag = null;

document.addEventListener("pointerdown", event => {
  const tile = event.target.closest("#day[data-cost] .tiles > .held");
  const grabbed = tile && cellUnder(event);
  if (!grabbed || event.button !== 0 || event.pointerType === "touch") return;
  const place = placeOf(tile);
  drag = {block: tile.dataset.block, from: place, down: grabbed.row - place.row, across: grabbed.column - place.column, start: event};
});

document.addEventListener("pointermove", event => {
  if (drag) return dragTo(event);
  const cell = placing() === "pin" && event.pointerType === "mouse" && event.target.closest("#day .map svg") && cellUnder(event);
  if (cell) price(pickedBlock(), cell, showCursor(cell, ONE_CELL));
  else if (asked && !document.activeElement.matches(".map:focus-visible")) hideCursor();
});

function dragTo(event) {
  if (!drag.began && Math.hypot(event.clientX - drag.start.clientX, event.clientY - drag.start.clientY) < DRAG_AFTER_PIXELS) return;
  if (!drag.began) {
    drag.began = true;
    document.body.classList.add("dragging");
    setPlaying(false);
    go(addressWith({block: drag.block, act: "pin", cell: ""}));
    scrollAtEdges(drag);
  }
  drag.latest = event;
  const map = drawing().parentElement.getBoundingClientRect();
  const inside = event.clientX >= map.left && event.clientX <= map.right && event.clientY >= map.top && event.clientY <= map.bottom;
  const cell = inside && cellUnder(event);
  drag.to = cell && {row: Math.max(0, cell.row - drag.down), column: Math.max(0, cell.column - drag.across)};
  if (drag.to) price(drag.block, drag.to, showCursor(drag.to, drag.from));
  else hideCursor();
}

function scrollAtEdges(own) {
  requestAnimationFrame(() => {
    if (drag !== own) return;
    const map = drawing().parentElement;
    const box = map.getBoundingClientRect();
    const pull = (at, low, high) => Math.min(0, at - low - EDGE_PIXELS) + Math.max(0, at - high + EDGE_PIXELS);
    const [right, down] = [pull(drag.latest.clientX, box.left, box.right), pull(drag.latest.clientY, box.top, box.bottom)];
    if (right || down) {
      map.scrollBy(right / 3, down / 3);
      dragTo(drag.latest);
    }
    scrollAtEdges(own);
  });
}

function endDrag() {
  drag = null;
  document.body.classList.remove("dragging");
  hideCursor();
}

document.addEventListener("pointercancel", endDrag);
document.addEventListener("pointerup", () => {
  if (!drag) return;
  const {began, block, from, to} = drag;
  endDrag();
  if (!began) return;
  swallowClick();
  const moved = to && nameOf(to) !== nameOf(from);
  go(addressWith({block, act: "pin", cell: moved ? nameOf(to) : ""}), {remember: false, focus: "#confirm, #panel-title"});
});

document.addEventListener("click", event => {
  const cell = event.target.closest("#day .map svg") && cellUnder(event);
  if (cell) pick(cell);
});

function prepare() {
  // Otherwise a screen reader keeps the arrow keys for itself.
  const map = drawing()?.parentElement;
  map?.setAttribute("role", "application");
  map?.setAttribute("aria-describedby", "map-keys");
  if (drag?.began) dragTo(drag.latest);
  else if (!document.activeElement.matches(".map")) hideCursor();
}

prepare();
document.addEventListener("htmx:afterSwap", ({target}) => target.matches("#day, #plan") && prepare());
