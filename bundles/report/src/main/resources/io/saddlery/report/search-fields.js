// The page of a search: one figure for each field at the last point, and in each unstable mode.

const { view, point, modes } = JSON.parse(document.getElementById("data").textContent);

/** A field that is this small beside another is drawn on the other's scale, since its pattern is only the solver's error. */
const NEGLIGIBLE = { point: 1e-7, mode: 1e-2 };

function addFigures(title, picture, fields, negligible) {
  const sizeOf = (range) => Math.max(...range.map(Math.abs));
  const largest = sizeOf(picture.ranges.flat());
  const values = coordinates(picture);
  const size = values.length / fields.length;
  fields.forEach((field, f) => {
    const figure = add(document.getElementById("fields"), "figure");
    const svg = figure.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "svg"));
    const part = { values: values.slice(f * size, (f + 1) * size), ranges: [picture.ranges[f]] };
    const scaledBy = sizeOf(picture.ranges[f]) < negligible * largest ? { ranges: [[-largest, largest]] } : part;
    const caption = fieldsPicture(svg, { points: [scaledBy], view: { ...view, fields: [field] } })(part);
    add(figure, "figcaption", {}, `${title}: ${caption}`);
  });
}

addFigures("The last point", point, view.fields, NEGLIGIBLE.point);
const changes = view.fields.map(({ name, ends }) => ({ name, period: 0, ends: ends && [0, 0] }));
modes.forEach((mode, j) => addFigures(`Unstable mode ${j + 1}`, mode, changes, NEGLIGIBLE.mode));
