// Pictures of named fields on a grid, one below the other: curves, heat maps or slices.

const CYCLIC_RAMP = [[226, 217, 226], [98, 139, 190], [47, 20, 54], [180, 88, 82], [226, 217, 226]];
/** A box that is longer than this many times its width is drawn shorter. */
const MOST_ASPECT = 8;
/** Values that agree to this share of their size are drawn as one, so that round-off shows no pattern. */
const UNIFORM = 1e-7;

function heatImage(values, columns, colourOf) {
  const rows = values.length / columns;
  const pixels = new ImageData(columns, rows);
  values.forEach((value, i) => pixels.data.set([...colourOf(value), 255], 4 * i));
  const canvas = Object.assign(document.createElement("canvas"), { width: columns, height: rows });
  canvas.getContext("2d").putImageData(pixels, 0, 0);
  return { href: canvas.toDataURL(), style: "image-rendering: pixelated", preserveAspectRatio: "none" };
}

function rangeInWords([low, high]) {
  const digits = [4, 6, 8].find((count) => format(low, count) !== format(high, count));
  return isUniform([low, high]) || !digits ? `${format(low, 4)} everywhere` : `from ${format(low, digits)} to ${format(high, digits)}`;
}

function isUniform([low, high]) {
  return high - low <= UNIFORM * Math.max(Math.abs(low), Math.abs(high));
}

/** The range to draw for these values. */
function shownRange(values) {
  const [low, high] = extent(values);
  const margin = isUniform([low, high]) ? Math.abs(high) || 1 : 0;
  return [low - margin, high + margin];
}

/** The values at the Dirichlet ends of a line. An angle's are taken nearest to their neighbours. */
function endValues({ ends = [], period }, neighbours) {
  return ends.map((value, i) => (period ? value + period * Math.round((neighbours[i] - value) / period) : value));
}

/** Draws below `top`, and returns where the drawing ends. */
function drawCurve(svg, top, axis, field, values, range, height) {
  const bottom = top + height;
  const x = scale([axis.from, axis.to], [58, 362]);
  const y = scale(range, [bottom, top]);
  levels(svg, range, y, 58, 362);
  for (const tick of ticks([axis.from, axis.to], 6)) label(svg, x(tick), bottom + 16, format(tick, 8));
  label(svg, 210, bottom + 31, axis.name);
  const nodes = values.map((value, i) => [x(axis.first + axis.kept[i] * axis.spacing), y(value)]);
  const ends = endValues(field, [values[0], values.at(-1)]).map((value, i) => [x(i ? axis.to : axis.from), y(value)]);
  add(svg, "polyline", { points: [...ends.slice(0, 1), ...nodes, ...ends.slice(1)].join(" "), fill: "none", stroke: "#0072b2", "stroke-width": 1.5 });
  if (nodes.length <= 60) for (const [cx, cy] of nodes) add(svg, "circle", { cx, cy, r: 2.2, fill: "#0072b2" });
  for (const [cx, cy] of ends) add(svg, "circle", { cx, cy, r: 3, fill: "#fff", stroke: INK });
  return bottom + 36;
}

function aspectOf(across, up) {
  return (across.to - across.from) / (up.to - up.from);
}

/** Draws a plane into a square with this corner and side, and returns where the drawing ends. */
function drawSheet(svg, [left, top, side], across, up, values, colourOf) {
  const aspect = Math.min(MOST_ASPECT, Math.max(1 / MOST_ASPECT, aspectOf(across, up)));
  const [width, height] = aspect > 1 ? [side, side / aspect] : [side * aspect, side];
  const from = left + (side - width) / 2;
  const cells = ({ first, spacing, points }) => [first - spacing / 2, first + (points - 0.5) * spacing];
  const frame = (axis) => extent([axis.from, ...cells(axis), axis.to]);
  const x = scale(frame(across), [from, from + width]);
  const y = scale(frame(up), [top + height, top]);
  const columns = across.kept.length;
  const topFirst = values.map((_, i) => values[values.length - columns * (1 + Math.floor(i / columns)) + (i % columns)]);
  const [[x0, x1], [y0, y1]] = [cells(across).map(x), cells(up).map(y)];
  add(svg, "image", { x: x0, y: y1, width: x1 - x0, height: y0 - y1, ...heatImage(topFirst, columns, colourOf) });
  add(svg, "rect", { x: from, y: top, width, height, fill: "none", stroke: "#999", "stroke-width": 0.7 });
  const marks = (axis, room) => (room < 2 ? [axis.from, axis.to] : ticks([axis.from, axis.to], room));
  for (const tick of marks(across, width / 50)) label(svg, x(tick), top + height + 14, format(tick, width < 100 ? 3 : 8));
  for (const tick of marks(up, height / 50)) label(svg, from - 4, y(tick) + 4, format(tick, height < 100 ? 3 : 8), "end");
  label(svg, from + width / 2, top + height + 28, across.name);
  label(svg, from - (height < 100 ? 12 : 36), top + height / 2 + 4, up.name, "end");
  return top + height + 34;
}

function drawSlices(svg, top, axes, values, colourOf) {
  let at = 0;
  const bottoms = [[0, 1, 2], [0, 2, 1], [1, 2, 0]].map((order, i) => {
    const [across, up, normal] = order.map((a) => axes[a]);
    const left = 34 + 124 * i;
    label(svg, left + 43, top + 8, `${normal.name} = ${format(normal.cut, 3)}`);
    const slice = values.slice(at, (at += across.kept.length * up.kept.length));
    return drawSheet(svg, [left, top + 16, 86], across, up, slice, colourOf);
  });
  return Math.max(...bottoms);
}

function drawMap(svg, top, axes, { period }, values, range, side) {
  const [ramp, bar] = period ? [CYCLIC_RAMP, [0, period]] : [SIGNED_RAMP, range];
  const share = scale(bar, [0, 1]);
  const colourOf = (value) => colour(ramp, period ? share(value) - Math.floor(share(value)) : share(value));
  const bottom = axes.length === 3 ? drawSlices(svg, top, axes, values, colourOf) : drawSheet(svg, [205 - side / 2, top, side], ...axes, values, colourOf);
  colourBar(svg, ramp, bar.map((value) => Number(value.toPrecision(4))), 135, bottom + 2, 140, "");
  return bottom + 16;
}

/** Returns the function that draws a point and returns its caption. Each field has one scale for all the points. */
function fieldsPicture(svg, { points, view: { axes, fields } }) {
  const pictured = points.filter((point) => point.ranges);
  const shown = fields.map((field, f) => shownRange(pictured.flatMap(({ ranges }) => [...ranges[f], ...endValues(field, ranges[f]), ...endValues(field, [...ranges[f]].reverse())])));
  const thinned = axes.some((axis) => axis.kept.length < axis.points) ? ` Drawn from ${axes.map((axis) => axis.kept.length).join(" by ")} of the ${axes.map((axis) => axis.points).join(" by ")} nodes.` : "";
  const stretched = axes.some((across) => axes.some((up) => aspectOf(across, up) > MOST_ASPECT)) ? " The short side is stretched." : "";
  const side = fields.length > 1 ? 190 : 270;
  return (point) => {
    const values = coordinates(point);
    const size = values.length / fields.length;
    let top = 0;
    fields.forEach((field, f) => {
      const own = values.slice(f * size, (f + 1) * size);
      label(svg, 205, top + 15, field.name).setAttribute("font-weight", "bold");
      top = axes.length === 1 ? drawCurve(svg, top + 24, axes[0], field, own, shown[f], 0.7 * side) : drawMap(svg, top + 24, axes, field, own, shown[f], side);
    });
    svg.setAttribute("viewBox", `0 0 380 ${top}`);
    svg.style.maxHeight = `${1.35 * top}px`;
    return `${fields.map((field, f) => `${field.name} is ${rangeInWords(point.ranges[f])}`).join("; ")}.${thinned}${stretched}`;
  };
}
