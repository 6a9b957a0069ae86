import { escapeHtml } from "../markdown.js";
import { labelMargin } from "../plot-layout.js";

// These are the light theme's colours, since a figure that leaves the page is bound for paper.
const COLOURS: Readonly<Record<string, string>> = {
  paper: "#fff",
  ink: "#1c2126",
  muted: "#58626c",
  rule: "#cfd5da",
  "series-first": "#2f77a6",
  "series-second": "#d2693c",
  "series-third": "#7560b8",
  passed: "#237a4e",
  females: "#a8447f",
  males: "#5b6b80",
  observed: "#9a9a96",
  accent: "#17608f",
  "plot-background": "#fff",
};

const [PADDING, KEY_HEIGHT] = [12, 20];

export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

/** Turns a drawing into an SVG file that needs no page: its legend is drawn in, and its colours are spelt out. */
export function standaloneSvg(drawing: Element): Picture {
  const plot = drawing.matches("svg") ? drawing : [...drawing.children].findLast((child) => child.matches("svg"));
  const [, , plotWidth = 640, plotHeight = 0] = plot?.getAttribute("viewBox")?.split(/[ ,]+/).map(Number) ?? [];
  let [x, y] = [0, 0];
  const keys = [...drawing.querySelectorAll("span > svg[fill]")].map((swatch) => {
    const label = swatch.parentElement?.textContent ?? "";
    const keyWidth = 20 + labelMargin([label]) * Math.max(1, label.length / 18);
    if (x > 0 && x + keyWidth > plotWidth) [x, y] = [0, y + KEY_HEIGHT];
    const fill = escapeHtml(swatch.getAttribute("fill") ?? "");
    const square = `<rect x="${x}" y="${y}" width="13" height="13" fill="${fill}"/>`;
    const key = `${square}<text x="${x + 18}" y="${y + 11}">${escapeHtml(label)}</text>`;
    x += keyWidth;
    return key;
  });
  const top = keys.length > 0 ? y + KEY_HEIGHT + 4 : 0;
  const [width, height] = [plotWidth + 2 * PADDING, plotHeight + top + 2 * PADDING];
  const marks = [...(plot?.children ?? [])].map(serialiseXml).join("");
  const size = `width="${width}" height="${height}"`;
  const viewBox = `${-PADDING} ${-PADDING} ${width} ${height}`;
  const style = 'font-family="Arial, Helvetica, sans-serif" font-size="12" color="var(--ink)" fill="var(--ink)"';
  const textAnchor = plot?.getAttribute("text-anchor") ?? "start";
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="${viewBox}" ${style}>`,
    `<rect x="${-PADDING}" y="${-PADDING}" ${size} fill="#fff"/>`,
    ...keys,
    `<g transform="translate(0,${top})" text-anchor="${textAnchor}">${marks}</g>`,
    "</svg>",
  ].join("");
  return {
    width,
    height,
    svg: svg.replace(/(?<==")(?:var\(--([\w-]+)\)|currentColor)/g, (_, name = "ink") => COLOURS[name] ?? "#000"),
  };
}

/** Serialises a node as XML, which the HTML serialisers of the browser and of Node do not always give. */
function serialiseXml(node: Node): string {
  if (!(node instanceof Element)) return escapeHtml(node.textContent ?? "").replace(/[^\P{Cc}\n]/gu, " ");
  if (/^(style|script)$/i.test(node.localName)) return "";
  const attributes = [...node.attributes]
    .filter(({ name }) => !/^aria-|:/.test(name))
    .map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`);
  return `<${node.localName}${attributes.join("")}>${[...node.childNodes].map(serialiseXml).join("")}</${node.localName}>`;
}
