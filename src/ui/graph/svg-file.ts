import type { Size } from "../../views/graph/layout.ts";

const SVG = "http://www.w3.org/2000/svg";
const PAINT = ["fill", "stroke", "stroke-width", "stroke-dasharray"];
const PAGE_ONLY = ["class", "id", "role", "aria-selected", "aria-hidden", "aria-label"];

/** The drawing with its present colours as attributes, so that it needs no style sheet. */
export function svgFile(drawing: SVGGElement, { width, height }: Size, title: string): Blob {
  const root = document.createElementNS(SVG, "svg");
  const { fontFamily, fontSize } = getComputedStyle(drawing);
  const attributes = {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": fontFamily,
    "font-size": fontSize,
  };
  for (const [name, value] of Object.entries(attributes)) root.setAttribute(name, String(value));
  root.append(...[...drawing.children].map((child) => child.cloneNode(true)));

  const copies = root.querySelectorAll("*");
  drawing.classList.add("exporting");
  drawing.querySelectorAll("*").forEach((original, at) => {
    const copy = copies.item(at);
    for (const name of PAGE_ONLY) copy.removeAttribute(name);
    if (original.matches("g, title")) return;
    const style = getComputedStyle(original);
    for (const name of style.stroke === "none" ? ["fill"] : PAINT) {
      copy.setAttribute(name, style.getPropertyValue(name).replace(/currentcolor/i, style.color));
    }
  });
  drawing.classList.remove("exporting");

  const heading = document.createElementNS(SVG, "title");
  heading.textContent = title;
  root.prepend(heading);
  return new Blob([new XMLSerializer().serializeToString(root)], { type: "image/svg+xml" });
}
