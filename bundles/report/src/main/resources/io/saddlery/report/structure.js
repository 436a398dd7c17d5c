// The page of a search: one figure of the atoms for each unstable mode.

for (const { caption, species, radii, numbers, atoms, moves } of JSON.parse(document.getElementById("data").textContent)) {
  const figure = add(document.getElementById("structure"), "figure");
  const svg = figure.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "svg"));
  svg.setAttribute("viewBox", "0 0 380 340");
  const dashed = atomsViewer(svg, species, radii, numbers)(atoms, moves);
  add(figure, "figcaption", {}, `${caption}${dashed ? " Dashed bonds form or break." : ""} Drag to turn the atoms.`);
}
