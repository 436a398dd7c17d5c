// The table, and the selection that all views follow.

const PAGE_ROWS = 50;
const COLUMNS = [
  ["id", (point) => point.id],
  ["index", (point) => point.index],
  ["energy", (point) => point.energy],
  ["zero modes", (point) => point.zeroModes],
  ["above it", (point) => point.parents.length],
  ["below it", (point) => point.children.length],
];

/** Returns the function that shows a selected point in the table. */
function pointTable(section, { points, indices }) {
  const filter = section.querySelector("select");
  const [previous, next] = section.querySelectorAll("[data-page]");
  let sorted = points;
  let page = 0;
  let selected;
  const listed = () => sorted.filter((point) => filter.value === "" || point.index === Number(filter.value));

  function turnTo(wanted) {
    const rows = listed();
    page = wanted;
    const shown = rows.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS);
    const body = section.querySelector("tbody");
    body.replaceChildren();
    for (const point of shown) {
      const row = add(body, "tr", { "data-id": point.id, class: point === selected ? "selected" : "", tabindex: 0 });
      for (const [, value] of COLUMNS) add(row, "td", {}, format(value(point), 10));
    }
    const last = page * PAGE_ROWS + shown.length;
    section.querySelector(".hint").textContent = `${page * PAGE_ROWS + 1} to ${last} of ${rows.length}`;
    previous.disabled = page === 0;
    next.disabled = last === rows.length;
  }

  const header = section.querySelector("thead tr");
  for (const [name, value] of COLUMNS) {
    const cell = add(header, "th");
    add(cell, "button", {}, name);
    cell.addEventListener("click", () => {
      const sign = cell.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const other of header.children) other.removeAttribute("aria-sort");
      cell.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      // The sort is stable, so the column chosen before breaks ties.
      sorted = [...sorted].sort((a, b) => sign * (value(a) - value(b)) || 0);
      turnTo(0);
    });
  }
  for (const index of indices) add(filter, "option", {}, index);
  filter.addEventListener("change", () => turnTo(0));
  previous.addEventListener("click", () => turnTo(page - 1));
  next.addEventListener("click", () => turnTo(page + 1));
  section.addEventListener("keydown", (event) => event.key === "Enter" && event.target.matches("tr") && event.target.click());

  return (point) => {
    const focused = document.activeElement.matches("tr");
    selected = point;
    if (!listed().includes(point)) filter.value = "";
    turnTo(Math.floor(listed().indexOf(point) / PAGE_ROWS));
    if (focused) section.querySelector(".selected").focus({ preventScroll: true });
  };
}

function loadLandscape() {
  const data = JSON.parse(document.getElementById("data").textContent);
  const points = data.points.map((point, id) => ({ ...point, id, parents: [], children: [], sides: [] }));
  const edges = data.edges.map((ends) => ends.map((id) => points[id]));
  for (const [parent, child] of edges) {
    parent.children.push(child);
    child.parents.push(parent);
  }
  for (const [saddle, ...minima] of data.transitions) points[saddle].sides = minima.map((id) => points[id]);
  const indices = [...new Set(points.map((point) => point.index))].sort((a, b) => a - b);
  return { ...data, points, edges, indices };
}

const landscape = loadLandscape();
const views = Object.entries({ layers: layeredGraph, tree: disconnectivityGraph, points: pointTable, point: pointPanel }).map(
  ([id, view]) => view(document.getElementById(id), landscape),
);
const select = (id) => views.forEach((show) => show(landscape.points[id]));
document.addEventListener("click", (event) => {
  const target = event.target.closest("[data-id]");
  if (target) select(Number(target.dataset.id));
});
select(0);
