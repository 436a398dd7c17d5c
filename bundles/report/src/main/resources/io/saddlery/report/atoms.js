// Balls and sticks that the reader can turn, with arrows for a mode.

const SPECIES_COLOURS = ["#56b4e9", "#e69f00", "#009e73", "#cc79a7", "#f0e442", "#999999"];
const ELEMENT_COLOURS = new Map(Object.entries({ H: "#ffffff", C: "#a0a4a8", N: "#7c9cff", O: "#ff7062", F: "#a6e26c", Cl: "#4fd05c", S: "#f0e442", P: "#ffa040" }));
const MOST_BONDED_ATOMS = 400;
const MOST_LABELLED_ATOMS = 40;

const between = (a, b) => a.map((value, axis) => b[axis] - value);
const lengthOf = (vector) => Math.hypot(...vector);
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/**
 * Each atom's share of a bond's length. That is its covalent radius where those fit the structure, which they do not in
 * reduced units, and otherwise half the typical distance between nearest neighbours.
 */
function reachOf(atoms, radii) {
  const nearest = (measure) => median(atoms.slice(0, MOST_BONDED_ATOMS).map((a, i) => extent(atoms.map((b, j) => (i === j ? Infinity : measure(lengthOf(between(a, b)), i, j))))[0]));
  const fit = nearest((distance, i, j) => distance / (radii[i] + radii[j]));
  if (radii.every((radius) => radius > 0) && fit > 0.75 && fit < 1.25) return radii;
  const spacing = (atoms.length > 1 && nearest((distance) => distance)) || 1;
  return atoms.map(() => spacing / 2);
}

/** Bonds are up to 1.25 times their usual length. One that is stretched is partial if `changes` says that it forms or breaks. */
function bondsOf(atoms, reach, changes) {
  if (atoms.length > MOST_BONDED_ATOMS) return [];
  return atoms.flatMap((a, i) =>
    atoms.slice(0, i).flatMap((b, j) => {
      const gap = between(a, b);
      const stretched = lengthOf(gap) / (reach[i] + reach[j]);
      const partial = stretched > 1.1 && stretched < 1.65 && changes(i, j, gap);
      return partial || stretched < 1.25 ? [{ i, j, partial }] : [];
    }),
  );
}

/** Says whether a mode, whose largest move is 1, stretches the gap between two atoms. */
const stretchedBy = (moves) => (i, j, gap) => moves.length > 0 && Math.abs(between(moves[i], moves[j]).reduce((sum, value, axis) => sum + value * gap[axis], 0)) > 0.6 * lengthOf(gap);

const centreOf = (atoms) => [0, 1, 2].map((axis) => atoms.reduce((sum, atom) => sum + atom[axis], 0) / atoms.length);

function project([x, y, z], { turn, tilt }) {
  const depth = y * Math.cos(turn) + x * Math.sin(turn);
  return { right: x * Math.cos(turn) - y * Math.sin(turn), up: z * Math.cos(tilt) + depth * Math.sin(tilt), far: depth * Math.cos(tilt) - z * Math.sin(tilt) };
}

/** Of a few dozen views, the one in which these places hide each other least, and a unit move is seen from its side. */
function clearestView(places, radius, move) {
  const views = [0.4, 0.1, 0.8, 1.2, 1.5].flatMap((tilt) => Array.from({ length: 12 }, (_, i) => ({ turn: 0.5 + (i * Math.PI) / 6, tilt })));
  const crowding = views.map((view) => {
    const seen = places.map((place) => project(place, view));
    const overlap = seen.reduce((sum, a) => seen.reduce((inner, b) => inner + 1 / (radius ** 2 + (a.right - b.right) ** 2 + (a.up - b.up) ** 2), sum), 0);
    return overlap * (1 + project(move, view).far ** 2);
  });
  return views[crowding.indexOf(extent(crowding)[0])];
}

/**
 * Returns the function that shows atoms, with or without their moves, and says whether it drew a partial bond. The frames
 * of a film share `film`, which keeps the picture steady: its `centre`, `radius`, `reach` and first `view`, which bonds
 * `changes`, and the `trails` of some atoms.
 */
function atomsViewer(svg, species, radii, numbers = species.map((_, i) => i + 1), film = {}) {
  const kinds = [...new Set(species)];
  const others = kinds.filter((kind) => !ELEMENT_COLOURS.has(kind));
  const fillOf = (kind) => ELEMENT_COLOURS.get(kind) ?? SPECIES_COLOURS[others.indexOf(kind) % SPECIES_COLOURS.length];
  let view = film.view ?? { turn: 0.5, tilt: 0.4 };
  let paint = () => {};
  onDrag(svg, (dx, dy) => {
    view = { turn: view.turn + dx / 100, tilt: view.tilt + dy / 100 };
    paint();
  });
  return (given, mode = []) => {
    const centre = film.centre ?? centreOf(given);
    const atoms = given.map((atom) => between(centre, atom));
    const reach = film.reach ?? reachOf(atoms, radii);
    const typical = median([...reach]);
    const widest = extent(reach)[1];
    const largest = extent(mode.map(lengthOf))[1];
    const moves = mode.map((move) => move.map((value) => value / largest));
    const bonds = bondsOf(atoms, reach, film.changes ?? stretchedBy(moves));
    const balls = reach.map((own) => (bonds.length ? 0.2 : 0.4) * (own + widest));
    const arrows = moves.flatMap((move, i) => {
      const along = (distance) => atoms[i].map((value, axis) => value + (distance * move[axis]) / lengthOf(move));
      return lengthOf(move) < 0.12 ? [] : [{ tail: along(balls[i]), tip: along(balls[i] + 1.3 * widest * lengthOf(move)) }];
    });
    const tips = arrows.map(({ tip }) => tip);
    const size = 160 / ((film.radius ?? extent([...atoms, ...tips].map(lengthOf))[1]) + extent(balls)[1]);
    if (arrows.length) view = clearestView([...atoms.slice(0, MOST_LABELLED_ATOMS), ...tips], typical, moves[mode.map(lengthOf).indexOf(largest)]);
    const group = add(svg, "g");
    kinds.forEach((kind, i) => {
      add(svg, "circle", { cx: 14, cy: 14 + 18 * i, r: 5, fill: fillOf(kind), stroke: INK });
      label(svg, 24, 18 + 18 * i, kind, "start");
    });
    const place = (position) => {
      const { right, up, far } = project(position, view);
      return { x: 190 + size * right, y: 170 - size * up, far };
    };
    const ball = (atom, i) => {
      const { x, y, far } = place(atom);
      const name = `${species[i]}${numbers[i]}`;
      const draw = () => {
        add(add(group, "circle", { cx: x, cy: y, r: size * balls[i], fill: fillOf(species[i]), stroke: INK, class: "atom" }), "title", {}, name);
        if (atoms.length <= MOST_LABELLED_ATOMS) label(group, x, y + 3, name).setAttribute("font-size", Math.min(10, 0.85 * size * balls[i]));
      };
      return { far, draw };
    };
    const stick = ({ i, j, partial }) => {
      // A stick begins on the surface of each ball.
      const gap = between(atoms[i], atoms[j]);
      const surface = (atom, sign) => place(atoms[atom].map((value, axis) => value + (sign * balls[atom] * gap[axis]) / (lengthOf(gap) || 1)));
      const [a, b] = [surface(i, 1), surface(j, -1)];
      const width = 0.09 * size * typical;
      const style = partial ? { "stroke-dasharray": `${width} ${2 * width}`, class: "partial" } : { class: "bond" };
      return { far: (a.far + b.far) / 2, draw: () => add(group, "path", { d: `M${a.x} ${a.y}L${b.x} ${b.y}`, stroke: "#7c8791", "stroke-width": width, "stroke-linecap": "round", ...style }) };
    };
    // Arrows go on top, since the atom that moves may be deep inside a solid.
    const arrow = ({ tail, tip }) => {
      const [a, b] = [place(tail), place(tip)];
      const angle = Math.atan2(b.y - a.y, b.x - a.x);
      const barb = (side) => `${b.x - 7 * Math.cos(angle + side)} ${b.y - 7 * Math.sin(angle + side)}`;
      const d = `M${a.x} ${a.y}L${b.x} ${b.y}M${barb(0.5)}L${b.x} ${b.y}L${barb(-0.5)}`;
      add(group, "path", { d, fill: "none", stroke: SELECTED, "stroke-width": 2.5, "stroke-linecap": "round", "stroke-linejoin": "round", class: "arrow" });
    };
    const trail = ({ atom, places, breaks }) => {
      const steps = places.map((position) => place(between(centre, position))).map(({ x, y }, i) => `${i === 0 || breaks[i] ? "M" : "L"}${x} ${y}`);
      const { x, y } = place(atoms[atom]);
      add(group, "path", { d: steps.join(""), fill: "none", stroke: SELECTED, "stroke-width": 1.2, class: "trail" });
      add(group, "circle", { cx: x, cy: y, r: size * balls[atom], fill: kinds.length > 1 ? "none" : SELECTED, "fill-opacity": 0.5, stroke: SELECTED, "stroke-width": 2.5, "pointer-events": "none" });
    };
    paint = () => {
      group.replaceChildren();
      for (const { draw } of [...atoms.map(ball), ...bonds.map(stick)].sort((a, b) => b.far - a.far)) draw();
      arrows.forEach(arrow);
      film.trails?.forEach(trail);
    };
    paint();
    return bonds.some(({ partial }) => partial);
  };
}
