// The page of a search: one figure for each field at the last point, and in each unstable mode.

const { view, point, modes } = JSON.parse(document.getElementById("data").textContent);

function addFigures(title, picture, fields) {
  const values = coordinates(picture);
  const size = values.length / fields.length;
  fields.forEach((field, f) => {
    const figure = add(document.getElementById("fields"), "figure");
    const svg = figure.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "svg"));
    const part = { values: values.slice(f * size, (f + 1) * size), ranges: [picture.ranges[f]] };
    const caption = fieldsPicture(svg, { points: [part], view: { ...view, fields: [field] } })(part);
    add(figure, "figcaption", {}, `${title}: ${caption}`);
  });
}

addFigures("The last point", point, view.fields);
const changes = view.fields.map(({ name, ends }) => ({ name, period: 0, ends: ends && [0, 0] }));
modes.forEach((mode, j) => addFigures(`Unstable mode ${j + 1}`, mode, changes));
