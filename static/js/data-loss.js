// A loss is noticed when the server starts again, which a page that stays open learns only from its next request.
document.addEventListener("htmx:beforeOnLoad", ({detail: {xhr}}) => {
  const data = xhr.getResponseHeader("X-Blockyard-Data");
  if (data) document.getElementById("data-loss").hidden = data !== "lost";
});
