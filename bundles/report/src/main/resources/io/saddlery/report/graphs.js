// The graph by index and the disconnectivity graph. Both draw only what can be told apart, so their cost is bounded.

const PLOT = { left: 84, right: 724, top: 24, bottom: 352 };
const MOST_EDGES = 2500;

/** A graph that can be zoomed and dragged sideways. It calls `paint(svg, x, zoom)`, where x maps 0..1 to the picture. */
class Viewport {
  #start = 0;
  #zoom = 1;
  #focus = 0.5;

  constructor(section, paint) {
    this.svg = section.querySelector("svg");
    this.paint = paint;
    const button = (text, action) => add(section.querySelector(".bar"), "button", {}, text).addEventListener("click", action);
    button("zoom in", () => this.#zoomBy(3));
    button("zoom out", () => this.#zoomBy(1 / 3));
    button("save SVG", () => this.#save(`${section.id}.svg`));
    onDrag(this.svg, (dx) => {
      this.#start -= dx / (PLOT.right - PLOT.left) / this.#zoom;
      this.#focus = this.#start + 0.5 / this.#zoom;
      this.#draw();
    });
  }

  /** Redraws with this place in view, if there is one. */
  show(place = this.#focus) {
    this.#focus = place;
    if (place < this.#start || place > this.#start + 1 / this.#zoom) this.#start = place - 0.5 / this.#zoom;
    this.#draw();
  }

  #zoomBy(factor) {
    this.#zoom = Math.max(1, this.#zoom * factor);
    this.#start = this.#focus - 0.5 / this.#zoom;
    this.#draw();
  }

  #draw() {
    this.#start = Math.max(0, Math.min(this.#start, 1 - 1 / this.#zoom));
    this.svg.replaceChildren();
    this.paint(this.svg, scale([this.#start, this.#start + 1 / this.#zoom], [PLOT.left, PLOT.right]), this.#zoom);
  }

  #save(name) {
    const file = new Blob([new XMLSerializer().serializeToString(this.svg)], { type: "image/svg+xml" });
    Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name }).click();
  }
}

function inView(x) {
  return x >= PLOT.left && x <= PLOT.right;
}

/** A group that shows nothing outside the plot's width. */
function clipped(svg) {
  const width = PLOT.right - PLOT.left;
  return add(svg, "svg", { x: PLOT.left, width, height: 400, viewBox: `${PLOT.left} 0 ${width} 400` });
}

function dot(svg, point, cx, cy, r, fill, stroke = "none") {
  const circle = add(svg, "circle", { cx, cy, r, fill, stroke, "stroke-width": r > 4 ? 2 : 1, "data-id": point.id });
  add(circle, "title", {}, `point ${point.id}: index ${point.index}, energy ${format(point.energy, 9)}`);
}

/** Orders each layer by the mean place of its neighbours, down and up in turn, which untangles the edges. */
function arrange(layers) {
  const spread = (layer) => layer.forEach((point, i) => (point.place = (i + 0.5) / layer.length));
  layers.forEach((layer) => spread(layer.sort((a, b) => (a.energy ?? 0) - (b.energy ?? 0))));
  for (let sweep = 0; sweep < 6; sweep++) {
    const side = sweep % 2 ? "parents" : "children";
    for (const layer of sweep % 2 ? [...layers].reverse() : layers) {
      for (const point of layer) {
        point.pull = point[side].reduce((sum, other) => sum + other.place, 0) / point[side].length || point.place;
      }
      spread(layer.sort((a, b) => a.pull - b.pull));
    }
  }
}

/** Returns the function that shows a selected point in the graph by index. */
function layeredGraph(section, { points, edges, indices }) {
  const layers = indices.map((index) => points.filter((point) => point.index === index));
  arrange(layers);
  const row = scale([0, layers.length - 1], [PLOT.bottom - 10, PLOT.top + 6]);
  const y = (point) => row(indices.indexOf(point.index));
  const energies = points[0].energy === undefined ? null : extent(points.map((point) => point.energy));
  const shade = (point) => (energies ? scale(energies, [0, 1])(point.energy) : 0.3);
  const fill = (point) => `rgb(${colour(ENERGY_RAMP, shade(point))})`;
  let selected;

  const viewport = new Viewport(section, (svg, x, zoom) => {
    const lines = (pairs) => pairs.map(([a, b]) => `M${x(a.place).toFixed(1)} ${y(a)}L${x(b.place).toFixed(1)} ${y(b)}`).join("");
    const neighbours = [...selected.parents, ...selected.children];
    const visible = edges.length > MOST_EDGES ? edges.filter((ends) => ends.every((end) => inView(x(end.place)))) : edges;
    const crowded = visible.length > MOST_EDGES;
    section.querySelector(".hint").textContent = crowded
      ? "Zoom in for more edges than the selected point's; drag to move."
      : "Edges follow the saddle dynamics down. Click a point.";
    const plot = clipped(svg);
    if (!crowded) add(plot, "path", { d: lines(visible), stroke: "#8a96a1", "stroke-width": Math.min(1.2, 8 / Math.sqrt(visible.length + 1)) });
    add(plot, "path", { d: lines(neighbours.map((other) => [selected, other])), stroke: SELECTED, "stroke-width": 1.6 });

    const room = (index) => (zoom * (PLOT.right - PLOT.left)) / layers[indices.indexOf(index)].length;
    const radius = (index) => Math.max(2.5, Math.min(11, 0.4 * room(index), 110 / layers.length));
    layers.forEach((layer, i) => {
      label(svg, 8, row(i) + 4, `index ${indices[i]}`, "start");
      let last = -Infinity;
      for (const point of layer) {
        if (!inView(x(point.place)) || x(point.place) - last < 2) continue;
        last = x(point.place);
        dot(svg, point, last, row(i), radius(point.index), fill(point));
      }
    });
    for (const point of [...neighbours, selected].filter((each) => inView(x(each.place)))) {
      const chosen = point === selected;
      dot(svg, point, x(point.place), y(point), Math.max(radius(point.index), chosen ? 7 : 3.5), fill(point), chosen ? SELECTED : INK);
    }
    for (const point of points.filter((each) => radius(each.index) > 9 && each.id < 1000 && inView(x(each.place)))) {
      const text = label(svg, x(point.place), y(point) + 3.5, point.id);
      text.setAttribute("font-size", 10);
      text.setAttribute("fill", shade(point) > 0.6 ? INK : "#fff");
    }
    if (energies) colourBar(svg, ENERGY_RAMP, energies, 330, 380, 150, "energy");
  });
  return (point) => viewport.show((selected = point).place);
}

/** Returns the function that shows a selected point in the disconnectivity graph. */
function disconnectivityGraph(section, { points, branches: rows }) {
  if (rows.length === 0) {
    section.querySelector("svg").remove();
    section.querySelector(".hint").textContent = "It needs minima that have an energy, and there are none.";
    return () => {};
  }
  const places = new Map(rows.map(([minimum], i) => [minimum, (i + 0.5) / rows.length]));
  const branches = rows.map(([minimum, saddle, trunk]) => ({
    minimum: points[minimum],
    saddle: points[saddle],
    place: places.get(minimum),
    trunk: places.get(trunk),
  }));
  const [low, high] = extent(branches.flatMap(({ minimum, saddle }) => [minimum.energy, (saddle ?? minimum).energy]));
  const span = high - low || 1;
  const range = [low - 0.01 * span, high + 0.08 * span];
  const y = scale(range, [PLOT.bottom + 26, PLOT.top]);
  let selected;

  const viewport = new Viewport(section, (svg, x, zoom) => {
    levels(svg, range, y, PLOT.left, PLOT.right);
    label(svg, 8, 16, "energy", "start");
    const line = ({ minimum, saddle, place, trunk }) =>
      `M${x(place).toFixed(1)} ${y(minimum.energy).toFixed(1)}V${y(saddle?.energy ?? range[1]).toFixed(1)}` + (saddle ? `H${x(trunk).toFixed(1)}` : "");
    const room = (zoom * (PLOT.right - PLOT.left)) / branches.length;
    const chosen = branches.filter(({ minimum, saddle }) => minimum === selected || saddle === selected);
    const plot = clipped(svg);
    add(plot, "path", { d: branches.map(line).join(""), fill: "none", stroke: INK, "stroke-width": Math.max(0.15, Math.min(1.4, room / 4)) });
    add(plot, "path", { d: chosen.map(line).join(""), fill: "none", stroke: SELECTED, "stroke-width": 2.5 });

    const taken = new Set();
    const mark = (point, place, fill) => {
      const cell = `${Math.round(x(place) / 4)} ${Math.round(y(point.energy) / 4)}`;
      if (!inView(x(place)) || (taken.has(cell) && point !== selected)) return;
      taken.add(cell);
      const radius = point === selected ? 6 : Math.max(1.5, Math.min(4, room / 2));
      dot(svg, point, x(place), y(point.energy), radius, point === selected ? SELECTED : fill, fill === "#fff" ? INK : "none");
    };
    for (const { minimum, saddle, place } of [...branches, ...chosen]) {
      mark(minimum, place, "#0072b2");
      if (saddle && (room > 4 || saddle === selected)) mark(saddle, place, "#fff");
      if (room > 30 && inView(x(place))) label(svg, x(place) + 8, y(minimum.energy) + 4, minimum.id, "start");
    }
  });
  return (point) => {
    selected = point;
    viewport.show(branches.find(({ minimum, saddle }) => minimum === point || saddle === point)?.place);
  };
}
