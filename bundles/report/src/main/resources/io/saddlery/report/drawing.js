// What the graphs and pictures share. The page joins its scripts into one module.

const INK = "#222222";
const SELECTED = "#d55e00";
const ENERGY_RAMP = [[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [253, 231, 37]];
const SIGNED_RAMP = [[33, 102, 172], [146, 197, 222], [247, 247, 247], [244, 165, 130], [178, 24, 43]];

/** Appends an element of the parent's kind, HTML or SVG. Text always goes in as text. */
function add(parent, tag, attributes = {}, text = "") {
  const element = document.createElementNS(parent.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return parent.appendChild(element);
}

function label(svg, x, y, text, anchor = "middle") {
  return add(svg, "text", { x, y, "text-anchor": anchor, "font-size": 12, "font-family": "sans-serif", fill: INK }, text);
}

function format(value, digits) {
  if (value === undefined) return "–";
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

function extent(values) {
  return values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
}

/** A point's numbers. They are packed in equal parts, each as 16-bit steps within its own range. */
function coordinates({ values, packed, low, high, ranges = [[low, high]] }) {
  if (values) return values;
  const bytes = atob(packed);
  const length = bytes.length / 2;
  return Array.from({ length }, (_, i) => {
    const [least, greatest] = ranges[Math.floor((i * ranges.length) / length)];
    return least + ((greatest - least) * (256 * bytes.charCodeAt(2 * i) + bytes.charCodeAt(2 * i + 1))) / 0xffff;
  });
}

/** The linear map between two intervals; an interval of one value goes to the middle. */
function scale([low, high], [from, to]) {
  return (value) => (high > low ? from + ((value - low) / (high - low)) * (to - from) : (from + to) / 2);
}

function colour(ramp, share) {
  const place = Math.min(1, Math.max(0, share)) * (ramp.length - 1);
  const below = Math.min(Math.floor(place), ramp.length - 2);
  return ramp[below].map((low, i) => Math.round(low + (place - below) * (ramp[below + 1][i] - low)));
}

function ticks([low, high], most) {
  if (!(high > low)) return [low];
  const decade = 10 ** Math.floor(Math.log10((high - low) / most));
  const unit = decade * [1, 2, 5, 10, 20].find((factor) => factor * decade >= (high - low) / most);
  const first = Math.ceil(low / unit);
  return Array.from({ length: Math.floor(high / unit) - first + 1 }, (_, i) => (first + i) * unit);
}

/** Labelled horizontal lines from `left` to `right`. */
function levels(svg, range, y, left, right) {
  for (const tick of ticks(range, 7)) {
    add(svg, "path", { d: `M${left} ${y(tick)}H${right}`, stroke: "#e4e4e4" });
    label(svg, left - 6, y(tick) + 4, format(tick, 10), "end");
  }
}

function colourBar(svg, ramp, [low, high], left, top, width, name) {
  const steps = 32;
  for (let i = 0; i < steps; i++) {
    const fill = `rgb(${colour(ramp, i / (steps - 1))})`;
    add(svg, "rect", { x: left + (i * width) / steps, y: top, width: width / steps + 0.5, height: 8, fill });
  }
  label(svg, left - 6, top + 8, `${name} ${format(low, 6)}`, "end");
  label(svg, left + width + 6, top + 8, format(high, 6), "start");
}

/** Calls `move` with each drag of the pointer, in the picture's units. A drag is not also a click. */
function onDrag(svg, move) {
  let travelled = 0;
  svg.addEventListener("pointerdown", () => (travelled = 0));
  svg.addEventListener("pointermove", (event) => {
    if (event.buttons !== 1) return;
    travelled += Math.abs(event.movementX) + Math.abs(event.movementY);
    const units = svg.viewBox.baseVal.width / svg.clientWidth;
    if (travelled > 4) move(event.movementX * units, event.movementY * units);
  });
  svg.addEventListener("click", (event) => travelled > 4 && event.stopPropagation());
}
