// Zoom, pan and a small overview for each map that is followed by the fragment "zoom". Panning is plain scrolling.

const STEP = 1.35;
const LARGEST = 2;
/** A map opens whole, but no larger than this; one that would then be too small to read opens at USUAL instead. */
const LARGEST_FIT = 1.3;
const SMALLEST_READABLE = 0.62;
const USUAL = 0.8;
/** Below this the text in the cells is only noise. */
const SMALLEST_WITH_TEXT = 0.4;
const OVERVIEW_HEIGHT = 64;
const PAN_AFTER_PIXELS = 5;

/** By yard: the scale that the reader has chosen, and the point of the drawing in the middle. A redraw keeps both. */
const remembered = new Map();
const views = new WeakMap();

class MapView {
  constructor(map, tools) {
    this.map = map;
    this.svg = map.querySelector("svg");
    this.size = this.svg.viewBox.baseVal;
    this.overview = tools.querySelector("canvas");
    const key = `${this.svg.dataset.grid} ${this.svg.dataset.yard}`;
    if (!remembered.has(key)) remembered.set(key, {});
    this.state = remembered.get(key);
    const firstLook = !this.state.centre;
    map.classList.add("zoomable");
    this.layOut();
    const moves = [...this.svg.querySelectorAll(".badge > g")];
    if (firstLook && moves.length) this.reveal(moves);
    map.addEventListener("scroll", () => this.scrolled());
    map.addEventListener("wheel", event => this.wheel(event), {passive: false});
    map.addEventListener("keydown", event => this.key(event));
    map.addEventListener("pointerdown", event => this.pan(event));
    map.addEventListener("touchstart", event => this.pinch(event), {passive: true});
    map.addEventListener("touchmove", event => this.pinch(event), {passive: true});
    tools.addEventListener("click", event => this.zoom(event.target.dataset.zoom));
    this.overview.addEventListener("pointerdown", event => this.jump(event));
    this.overview.addEventListener("pointermove", event => event.buttons && this.jump(event));
  }

  layOut() {
    // The overview takes its room from the map, so the scale is worked out again once it has come or gone.
    for (let pass = 0; pass < 2; pass++) {
      const fit = this.fittingScale();
      const wanted = this.state.scale ?? (fit >= SMALLEST_READABLE ? fit : USUAL);
      this.scale = Math.max(fit, Math.min(LARGEST, wanted));
      this.svg.style.width = `${Math.floor(this.size.width * this.scale)}px`;
      this.overview.hidden = this.scale <= fit;
      this.sizeOverview();
    }
    this.map.classList.toggle("distant", this.scale < SMALLEST_WITH_TEXT);
    this.centreOn(this.state.centre ?? {x: 0, y: 0});
  }

  fittingScale() {
    const limit = parseFloat(getComputedStyle(this.map).maxHeight) || this.map.offsetHeight;
    return Math.min(LARGEST_FIT, (this.map.offsetWidth - 1) / this.size.width, (limit - 1) / this.size.height);
  }

  /** The part of the drawing that can be seen. */
  visible() {
    const {scrollLeft, scrollTop, clientWidth, clientHeight} = this.map;
    const [x, y, width, height] = [scrollLeft, scrollTop, clientWidth, clientHeight].map(pixels => pixels / this.scale);
    return {x, y, width: Math.min(width, this.size.width), height: Math.min(height, this.size.height)};
  }

  centreOn({x, y}) {
    this.map.scrollTo(x * this.scale - this.map.clientWidth / 2, y * this.scale - this.map.clientHeight / 2);
    this.scrolled();
  }

  scrolled() {
    if (!this.map.isConnected) return;
    const {x, y, width, height} = this.visible();
    this.state.centre = {x: x + width / 2, y: y + height / 2};
    this.svg.querySelector(".axis.rows").setAttribute("transform", `translate(${x},0)`);
    this.svg.querySelector(".axis.columns").setAttribute("transform", `translate(0,${y})`);
    if (!this.overview.hidden) this.drawOverview();
  }

  /** Brings elements into view, or the first of them if they do not all fit. */
  reveal(parts) {
    const boxes = parts.map(part => this.boxOf(part));
    const view = this.visible();
    const x = Math.min(...boxes.map(box => box.x));
    const y = Math.min(...boxes.map(box => box.y));
    const all = {x, y, width: Math.max(...boxes.map(box => box.right)) - x, height: Math.max(...boxes.map(box => box.bottom)) - y};
    const box = all.width <= view.width && all.height <= view.height ? all : boxes[0];
    const along = (start, length) => box[start] >= view[start] && box[start] + box[length] <= view[start] + view[length]
      ? view[start] + view[length] / 2
      : box[start] + box[length] / 2;
    this.centreOn({x: along("x", "width"), y: along("y", "height")});
  }

  boxOf(element) {
    const box = element.getBoundingClientRect();
    const {x, y} = pointIn(this.svg, box.left, box.top);
    return new DOMRect(x, y, box.width / this.scale, box.height / this.scale);
  }

  zoom(how) {
    const factor = {in: STEP, out: 1 / STEP, fit: 0}[how];
    if (factor !== undefined) this.zoomBy(factor);
  }

  /** The point under the pointer, if there is one, stays where it is. */
  zoomBy(factor, pointer) {
    const fixed = pointer && pointIn(this.svg, pointer.clientX, pointer.clientY);
    this.state.scale = this.scale * factor;
    this.layOut();
    if (!fixed) return;
    const now = pointIn(this.svg, pointer.clientX, pointer.clientY);
    this.map.scrollBy((fixed.x - now.x) * this.scale, (fixed.y - now.y) * this.scale);
  }

  key(event) {
    if (!event.ctrlKey && !event.metaKey) this.zoom({"+": "in", "=": "in", "-": "out", "0": "fit"}[event.key]);
  }

  /** A pinch on a touchpad arrives as the wheel with Ctrl. */
  wheel(event) {
    if (!event.ctrlKey) return;
    event.preventDefault();
    this.zoomBy(STEP ** Math.max(-1, Math.min(1, -event.deltaY / 40)), event);
  }

  pinch({type, touches}) {
    if (touches.length !== 2) return;
    const [one, other] = touches;
    const spread = Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);
    const middle = {clientX: (one.clientX + other.clientX) / 2, clientY: (one.clientY + other.clientY) / 2};
    if (type === "touchmove" && this.spread) this.zoomBy(spread / this.spread, middle);
    this.spread = spread;
  }

  /** With a mouse, the ground can be pulled along. So can a block, unless the page lets blocks be dragged. */
  pan(down) {
    if (down.pointerType !== "mouse" || down.button !== 0 || this.overview.hidden || down.target === this.map) return;
    if (down.target.closest("[data-cost] .held")) return;
    const {scrollLeft, scrollTop} = this.map;
    const ended = new AbortController();
    document.addEventListener("pointermove", ({clientX, clientY}) => {
      const [right, lower] = [clientX - down.clientX, clientY - down.clientY];
      if (Math.hypot(right, lower) > PAN_AFTER_PIXELS) this.map.classList.add("panning");
      if (this.map.classList.contains("panning")) this.map.scrollTo(scrollLeft - right, scrollTop - lower);
    }, ended);
    document.addEventListener("pointerup", () => {
      ended.abort();
      if (this.map.classList.contains("panning")) swallowClick();
      this.map.classList.remove("panning");
    }, ended);
  }

  jump(event) {
    this.overview.setPointerCapture(event.pointerId);
    const box = this.overview.getBoundingClientRect();
    this.centreOn({
      x: (event.clientX - box.left) / box.width * this.size.width,
      y: (event.clientY - box.top) / box.height * this.size.height,
    });
  }

  sizeOverview() {
    const tools = this.overview.parentElement;
    const buttons = tools.querySelector(".zoom");
    const beside = getComputedStyle(buttons).position === "static";
    const room = tools.clientWidth - (beside ? buttons.offsetWidth + parseFloat(getComputedStyle(tools).columnGap) : 0);
    const scale = Math.min(room / this.size.width, OVERVIEW_HEIGHT / this.size.height);
    for (const side of ["width", "height"]) {
      this.overview.style[side] = `${this.size[side] * scale}px`;
      this.overview[side] = Math.ceil(this.size[side] * scale * devicePixelRatio);
    }
  }

  drawOverview() {
    const pen = this.overview.getContext("2d");
    const scale = this.overview.width / this.size.width;
    const pixel = devicePixelRatio / scale;
    pen.setTransform(scale, 0, 0, scale, 0, 0);
    this.patches ??= patchesOf(this.svg);
    for (const {colour, x, y, width, height} of this.patches) {
      pen.fillStyle = colour;
      pen.fillRect(x, y, width, height);
    }
    const {x, y, width, height} = this.visible();
    pen.strokeStyle = "#17212b";
    pen.lineWidth = 2 * pixel;
    pen.strokeRect(x + pixel, y + pixel, width - 2 * pixel, height - 2 * pixel);
  }
}

/** What the overview shows: the ground, each cell in its colour, and where the extra lifts and the marks are. */
function patchesOf(svg) {
  const {width, height} = svg.viewBox.baseVal;
  const colours = new Map();
  const patch = (group, shape, paint, area) => {
    const style = `${group.getAttribute("class")} ${paint}`;
    if (!colours.has(style)) colours.set(style, getComputedStyle(shape)[paint]);
    const {e: x, f: y} = group.transform.baseVal[0].matrix;
    return {colour: colours.get(style), x, y, ...area(x, y)};
  };
  const covering = (group, paint) => {
    const shape = group.querySelector("rect");
    return patch(group, shape, paint, () => ({width: shape.width.baseVal.value + 4, height: shape.height.baseVal.value + 4}));
  };
  const dot = group => patch(group, group.querySelector("ellipse"), "fill", (x, y) => ({x: x - 24, y: y - 24, width: 48, height: 48}));
  const all = selector => [...svg.querySelectorAll(selector)];
  return [
    {colour: "#d8dfe5", x: 0, y: 0, width, height},
    ...all(".tiles > g").map(tile => covering(tile, tile.matches(".focus") ? "stroke" : "fill")),
    ...all(".mark").map(mark => covering(mark, "stroke")),
    ...all(".badge.extra > g").map(dot),
  ];
}

/** A point of the window, in the drawing's own units. */
export const pointIn = (svg, clientX, clientY) => new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM().inverse());

/** Letting go after a drag is no click. */
export function swallowClick() {
  const swallow = event => event.stopPropagation();
  addEventListener("click", swallow, true);
  setTimeout(() => removeEventListener("click", swallow, true));
}

export function reveal(parts) {
  if (parts.length) views.get(parts[0].closest(".map"))?.reveal(parts);
}

const zoomable = () => [...document.querySelectorAll(".map + .map-tools")].map(tools => [tools.previousElementSibling, tools]);

function attach() {
  for (const [map, tools] of zoomable()) {
    if (!views.has(map)) views.set(map, new MapView(map, tools));
  }
}

attach();
document.addEventListener("htmx:afterSwap", attach);
addEventListener("resize", () => zoomable().forEach(([map]) => views.get(map)?.layOut()));
