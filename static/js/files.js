// Comforts for the upload form and the preview. Both work without them.

const picker = document.querySelector(".dropzone [type=file]");
if (picker) {
  const zone = picker.form;
  // Saying so now spares the wait for an upload that the server would refuse.
  const checkSize = () => {
    const tooLarge = picker.files[0]?.size > picker.dataset.megabytes * 2 ** 20;
    picker.setCustomValidity(tooLarge ? picker.dataset.tooLarge : "");
    if (tooLarge) picker.reportValidity();
  };
  picker.addEventListener("change", checkSize);
  zone.addEventListener("dragover", event => {
    event.preventDefault();
    zone.classList.add("hovered");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("hovered"));
  zone.addEventListener("drop", event => {
    event.preventDefault();
    zone.classList.remove("hovered");
    if (!event.dataTransfer.files.length) return;
    picker.files = event.dataTransfer.files;
    checkSize();
    zone.requestSubmit();
  });
}

// A date field reports a change after each digit of its year, so it is read only once the year is whole.
document.addEventListener("change", ({target}) => {
  const halfTyped = target.type === "date" && target.value.startsWith("0");
  if (target.closest("[data-rereads]") && !halfTyped) htmx.trigger(target.form, "reread");
});

// Enter in such a field means "read it again", not "import it".
document.addEventListener("keydown", event => {
  if (event.key !== "Enter" || !event.target.matches("[data-rereads] input")) return;
  event.preventDefault();
  htmx.trigger(event.target.form, "reread");
});

function sketchYard() {
  const sketch = document.getElementById("sketch");
  if (!sketch) return;
  const [rows, columns] = ["rows", "columns"].map(name => sketch.closest("form").elements[name].valueAsNumber);
  if (!(rows >= 1 && columns >= 1)) return;
  sketch.style.setProperty("--rows", rows);
  sketch.style.setProperty("--columns", columns);
  const cells = rows * columns;
  const overflows = sketch.dataset.peak > cells;
  const caption = sketch.querySelector("figcaption");
  caption.classList.toggle("warning-text", overflows);
  caption.textContent = sketch.dataset[overflows ? "overflows" : "fits"]
    .replace("#cells", cells)
    .replace("#load", Math.round(100 * sketch.dataset.peak / cells));
}

document.addEventListener("input", sketchYard);
document.addEventListener("htmx:afterSwap", sketchYard);
sketchYard();
