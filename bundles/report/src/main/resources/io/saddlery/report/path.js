// The page of a path: a slider that moves the marks on the figures, and the picture of the point.

const PLAY_SECONDS = 6;
const MOST_TRAILS = 3;
const BREAKS = { gap: "in a gap: no path is known here", conformer: "between two conformers: this stretch was not followed" };

const mix = (a, b, share) => a + share * (b - a);

/** The two frames on either side of a distance, and how far it is from the first to the second. */
function around(frames, distance) {
  const next = Math.max(1, frames.findIndex((frame, i) => frame.distance >= distance || i === frames.length - 1));
  const [a, b] = [frames[next - 1], frames[next]];
  return { a, b, share: b.distance > a.distance ? (distance - a.distance) / (b.distance - a.distance) : 0 };
}

/** The values at a distance. Across a break they are those of its nearer end, since nothing between is known. */
function valuesAt(frames, distance, valuesOf) {
  const { a, b, share } = around(frames, distance);
  const [from, to] = [valuesOf(a), valuesOf(b)];
  return from.map((value, i) => mix(value, to[i], b.link in BREAKS ? Math.round(share) : share));
}

/** Returns the function that moves a mark on a figure, which is missing if the figure could not be drawn. */
function markOn(id, frames, placeOf) {
  const axes = document.querySelector(`#${id} [data-area]`);
  if (!axes) return () => {};
  const [area, shown] = [JSON.parse(axes.dataset.area), JSON.parse(axes.dataset.window)];
  const scales = [0, 2].map((first) => scale(shown.slice(first, first + 2), area.slice(first, first + 2)));
  const mark = add(axes, "circle", { r: 7.5, fill: SELECTED, "fill-opacity": 0.35, stroke: SELECTED, "stroke-width": 2, class: "mark" });
  return (distance) => valuesAt(frames, distance, placeOf).forEach((value, axis) => mark.setAttribute(axis ? "cy" : "cx", scales[axis](value)));
}

function atomsFilm(svg, { points, view: { species, radii, numbers, remark } }) {
  const atomsOf = (values) => species.map((_, i) => values.slice(3 * i, 3 * i + 3));
  const shots = points.map(({ values }) => atomsOf(values));
  const centre = centreOf(shots.flat());
  const minima = shots.filter((_, i) => points[i].index === 0);
  const reach = reachOf(minima[0], radii);
  const bonded = (atoms, i, j) => lengthOf(between(atoms[i], atoms[j])) < 1.25 * (reach[i] + reach[j]);
  const changes = (i, j) => new Set(minima.map((atoms) => bonded(atoms, i, j))).size > 1;
  const moves = shots[0].map((atom, i) => between(atom, shots.at(-1)[i]));
  const byMove = species.map((_, i) => i).sort((i, j) => lengthOf(moves[j]) - lengthOf(moves[i]));
  const longest = lengthOf(moves[byMove[0]]) || 1;
  const breaks = points.map(({ link }) => link in BREAKS);
  const trails = byMove.slice(0, MOST_TRAILS).filter((atom) => lengthOf(moves[atom]) > 0.7 * longest).map((atom) => ({ atom, breaks, places: shots.map((atoms) => atoms[atom]) }));
  const view = clearestView(shots[shots.length >> 1].slice(0, MOST_LABELLED_ATOMS), median([...reach]), moves[byMove[0]].map((value) => value / longest));
  const radius = extent(shots.flat().map((atom) => lengthOf(between(centre, atom))))[1];
  const show = atomsViewer(svg, species, radii, numbers, { centre, radius, reach, view, changes, trails });
  return ({ values }) => {
    show(atomsOf(values));
    return `The atoms that move most are ringed, and dashed bonds form or break.${remark} Drag to turn the atoms.`;
  };
}

/** Returns the function that draws the atoms, the field or the unknowns at a distance. */
function pictureIn(figure, frames, view) {
  const svg = figure.querySelector("svg");
  const points = frames.filter((frame) => frame.packed).map((frame) => ({ ...frame, values: coordinates(frame) }));
  const draw = { atoms: atomsFilm, field: fieldPicture, fields: fieldsPicture, profile: profilePicture }[view.kind](svg, { points, view });
  return (distance) => {
    const values = valuesAt(points, distance, coordinates);
    const [low, high] = extent(values);
    const ranges = view.fields?.map((_, f) => valuesAt(points, distance, (point) => point.ranges[f]));
    svg.replaceChildren();
    figure.querySelector("figcaption").textContent = draw({ values, low, high, ranges });
  };
}

function readoutIn(output, frames, energyUnit) {
  return (distance) => {
    const { a, b, share } = around(frames, distance);
    const exact = [a, b].find((frame) => frame.distance === distance);
    const energy = `energy ${format(mix(a.energy, b.energy, share), 8)}${energyUnit}`;
    output.textContent = exact ? `${exact.name ?? "on the way"}: ${energy}` : (BREAKS[b.link] ?? `between evaluated points: ${energy}`);
  };
}

const { frames, view, energyUnit } = JSON.parse(document.getElementById("data").textContent);
const panel = document.getElementById("slider");
const [slider, play, output] = ["input", ".play", "output"].map((selector) => panel.querySelector(selector));
const span = [frames[0].distance, frames.at(-1).distance];
const views = [
  markOn("profile", frames, (frame) => [frame.distance, frame.energy - frames[0].energy]),
  view.kind === "plane" ? markOn("path", frames, (frame) => frame.xy) : pictureIn(document.getElementById("picture"), frames, view),
  readoutIn(output, frames, energyUnit),
];
let animation;

function moveTo(share, distance = share < 1 ? mix(...span, share) : span[1]) {
  slider.value = share;
  for (const show of views) show(distance);
}

function pause() {
  cancelAnimationFrame(animation);
  play.textContent = "play";
}

play.addEventListener("click", () => {
  if (play.textContent === "pause") return pause();
  play.textContent = "pause";
  const [from, begun] = [Number(slider.value) % 1, performance.now()];
  const advance = () => {
    const share = Math.min(1, from + (performance.now() - begun) / (1000 * PLAY_SECONDS));
    moveTo(share);
    if (share < 1) animation = requestAnimationFrame(advance);
    else pause();
  };
  advance();
});
slider.addEventListener("input", () => {
  pause();
  moveTo(Number(slider.value));
});
for (const { name, distance } of frames.filter((frame) => frame.name)) {
  add(output.parentElement, "button", { class: "point" }, name).addEventListener("click", () => {
    pause();
    moveTo(scale(span, [0, 1])(distance), distance);
  });
}
moveTo(0);
