// Comforts for the pages that run the yard. Each page works without them.

document.addEventListener("click", event => {
  if (event.target.closest("[data-print]")) print();
  event.target.closest("[data-dismiss]")?.remove();
  const all = event.target.closest("[data-tick-all]");
  all?.form.querySelectorAll(`[name=${all.dataset.tickAll}]`).forEach(box => box.checked = all.checked);
});

// Dropping a block on a cell sends the same form as picking the block and then the cell.
const picker = document.querySelector(".picker[data-draggable]");
if (picker) {
  let dragged = null;
  const target = event => dragged && event.target.closest("[data-cell]");
  const unmark = () => picker.querySelector(".over")?.classList.remove("over");
  picker.querySelectorAll(".held").forEach(cell => cell.draggable = true);
  picker.addEventListener("dragstart", event => {
    dragged = event.target.closest(".held")?.dataset.block;
    event.dataTransfer.setData("text/plain", dragged ?? "");
  });
  picker.addEventListener("dragend", () => {
    dragged = null;
    unmark();
  });
  picker.addEventListener("dragover", event => {
    unmark();
    if (!target(event)) return;
    event.preventDefault();
    target(event).classList.add("over");
  });
  picker.addEventListener("drop", event => {
    if (!target(event)) return;
    event.preventDefault();
    const form = picker.closest("form");
    form.elements.block.value = dragged;
    form.append(Object.assign(document.createElement("input"), {type: "hidden", name: "cell", value: target(event).dataset.cell}));
    form.submit();
  });
}
