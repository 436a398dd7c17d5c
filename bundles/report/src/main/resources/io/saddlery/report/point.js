// Pictures of one point. Each maker returns a function that draws a point and returns its caption.

function planePicture(svg, { points, bands, window: [left, right, bottom, top] }) {
  const x = scale([left, right], [46, 370]);
  const y = scale([bottom, top], [316, 10]);
  const fills = ["#0072b2", "#fff", INK];
  return (selected) => {
    const ground = add(svg, "g", { transform: "translate(46 10) scale(3.24 3.06)", "fill-rule": "evenodd" });
    for (const [fill, d] of bands) add(ground, "path", { fill, d, stroke: "#fff", "stroke-width": 0.1 });
    for (const tick of ticks([left, right], 6)) label(svg, x(tick), 332, format(tick, 8));
    for (const tick of ticks([bottom, top], 7)) label(svg, 41, y(tick) + 4, format(tick, 8), "end");
    for (const { xy } of [...selected.parents, ...selected.children]) {
      add(svg, "path", { d: `M${x(selected.xy[0])} ${y(selected.xy[1])}L${x(xy[0])} ${y(xy[1])}`, stroke: SELECTED, "stroke-dasharray": "4 3" });
    }
    const radius = points.length > 200 ? 1.5 : 4;
    for (const point of points) dot(svg, point, x(point.xy[0]), y(point.xy[1]), radius, fills[Math.min(point.index, 2)], INK);
    dot(svg, selected, x(selected.xy[0]), y(selected.xy[1]), 7, SELECTED, "#fff");
    return "Blue points have index 0, white ones 1, black ones 2. Dashes join neighbours; they are not the paths.";
  };
}

function fieldPicture(svg, { points, view: { columns, stride } }) {
  // One scale for all points, so that they can be compared.
  const range = extent(points.filter((point) => point.packed).flatMap((point) => [point.low, point.high]));
  const share = scale(range, [0, 1]);
  return (point) => {
    const image = heatImage(coordinates(point), columns, (value) => colour(SIGNED_RAMP, share(value)));
    add(svg, "image", { x: 40, y: 10, width: 300, height: 300, ...image, preserveAspectRatio: "xMidYMid" });
    colourBar(svg, SIGNED_RAMP, range.map((value) => Number(value.toPrecision(3))), 120, 321, 140, "");
    return `${rangeInWords([point.low, point.high]).replace("from", "From")}, first row at the top${stride > 1 ? `; one cell in ${stride} each way` : ""}.`;
  };
}

function atomsPicture(svg, { view: { species, radii } }) {
  const show = atomsViewer(svg, species, radii);
  return (point) => {
    const values = coordinates(point);
    show(species.map((_, i) => values.slice(3 * i, 3 * i + 3)));
    return "Drag to turn the atoms.";
  };
}

function profilePicture(svg, { points, view: { stride } }) {
  const range = extent(points.filter((point) => point.packed).flatMap((point) => [point.low, point.high]));
  const y = scale(range, [308, 20]);
  return (point) => {
    const values = coordinates(point);
    const span = [1, 1 + stride * (values.length - 1)];
    const x = scale(span, [66, 360]);
    levels(svg, range, y, 52, 372);
    for (const tick of ticks(span, 8).filter(Number.isInteger)) label(svg, x(tick), 332, tick);
    const places = values.map((value, i) => [x(1 + stride * i), y(value)]);
    add(svg, "polyline", { points: places.join(" "), fill: "none", stroke: "#0072b2", "stroke-width": 1.5 });
    if (values.length <= 60) for (const [cx, cy] of places) add(svg, "circle", { cx, cy, r: 3.5, fill: "#0072b2" });
    return `The coordinates by number${stride > 1 ? `; one in ${stride}` : ""}.`;
  };
}

/** Returns the function that shows a selected point in the side panel. */
function pointPanel(panel, landscape) {
  const svg = panel.querySelector("svg");
  const makers = { plane: planePicture, field: fieldPicture, fields: fieldsPicture, atoms: atomsPicture, profile: profilePicture };
  const draw = makers[landscape.view.kind](svg, landscape);
  const facts = panel.querySelector("dl");
  const fact = (name, text = "") => {
    const row = add(facts, "div");
    add(row, "dt", {}, name);
    return add(row, "dd", {}, text);
  };
  const links = (name, others, text = (other) => other.id) => {
    const cell = others.length ? fact(name) : null;
    for (const other of others) add(cell, "button", { "data-id": other.id }, text(other));
  };
  return (point) => {
    panel.querySelector("h2").textContent = `Point ${point.id}, index ${point.index}`;
    svg.replaceChildren();
    const pictured = point.xy || point.packed;
    panel.querySelector(".hint").textContent = pictured ? draw(point) : "To keep this page small, only the lowest points have a picture.";
    facts.replaceChildren();
    if (point.energy !== undefined) fact("energy", format(point.energy, 12));
    fact("gradient norm", point.gradient);
    fact(point.energy === undefined ? "real parts" : "eigenvalues", point.eigenvalues);
    if (point.zeroModes) fact("zero modes", point.zeroModes);
    fact("position", point.position);
    if (point.energy !== undefined) links("barriers", point.sides, (minimum) => `${format(point.energy - minimum.energy, 7)} from ${minimum.id}`);
    links("above it", point.parents);
    links("below it", point.children);
  };
}
