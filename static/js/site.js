// Small comforts for every page. Each page works without them.

document.documentElement.classList.add("scripting");

// The clipboard API needs HTTPS, which a server on a yard's own network may not have.
document.addEventListener("click", async event => {
  const button = event.target.closest("[data-copy]");
  if (!button) return;
  const field = document.getElementById(button.dataset.copy);
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
  } catch {
    if (!document.execCommand("copy")) return;
  }
  button.dataset.label ??= button.textContent;
  button.textContent = button.dataset.done;
  setTimeout(() => button.textContent = button.dataset.label, 2000);
});

// Asked while capturing, so that htmx never sees a form that was called off.
document.addEventListener("submit", event => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !confirm(question)) {
    event.preventDefault();
    event.stopPropagation();
  }
}, true);

// The server gives a new scenario the browser's time zone, and the page offers it to one that has none.
const browserZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
if (browserZone) {
  document.cookie = `zone=${encodeURIComponent(browserZone)}; path=/; max-age=31536000; samesite=lax`;
  document.querySelectorAll("[data-zone-offer]").forEach(form => {
    form.elements.zone.value = form.querySelector("[data-zone]").textContent = browserZone;
    form.hidden = false;
  });
}

// A large yard stays scrolled to the same place when it is drawn again.
const SCROLLERS = ".map, [data-keep-scroll]";
let scrolled = [];
document.addEventListener("htmx:beforeSwap", () => {
  scrolled = [...document.querySelectorAll(SCROLLERS)].map(box => [box.scrollLeft, box.scrollTop]);
});
document.addEventListener("htmx:afterSwap", () => {
  document.querySelectorAll(SCROLLERS).forEach((box, index) => box.scrollTo(...scrolled[index] ?? [0, 0]));
});

// In a grid of rows of cells, the arrow keys move the focus and Tab leaves the grid.
const ARROWS = {ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1]};
htmx.onLoad(part => part.querySelectorAll("[data-arrow-keys] > * > *").forEach(cell => cell.tabIndex = -1));
document.addEventListener("keydown", event => {
  const grid = event.target.closest("[data-arrow-keys]");
  const step = ARROWS[event.key];
  if (!grid || !step) return;
  event.preventDefault();
  const place = element => [...element.parentElement.children].indexOf(element);
  const [row, column] = event.target === grid ? [0, 0] : [place(event.target.parentElement) + step[0], place(event.target) + step[1]];
  grid.children[row]?.children[column]?.focus();
});
