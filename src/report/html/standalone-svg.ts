import { markdown } from "../markdown.js";
import { labelMargin } from "../plot-layout.js";

const { escapeHtml } = markdown.utils;

// The light theme's, since a figure that leaves the page is bound for paper.
const COLOURS: Readonly<Record<string, string>> = {
  paper: "#fff",
  ink: "#1c2126",
  muted: "#58626c",
  rule: "#cfd5da",
  "series-first": "#2f77a6",
  "series-second": "#d2693c",
  "series-third": "#2c8a5b",
  "plot-background": "#fff",
};

const [PADDING, KEY_HEIGHT] = [12, 20];

export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

/** A drawing as a file that needs no page: its legend is drawn in, and its colours are spelt out. */
export function standaloneSvg(drawing: Element): Picture {
  const plot = drawing.matches("svg") ? drawing : [...drawing.children].findLast((child) => child.matches("svg"));
  const [, , plotWidth = 640, plotHeight = 0] = plot?.getAttribute("viewBox")?.split(/[ ,]+/).map(Number) ?? [];
  let [x, y] = [0, 0];
  const keys = [...drawing.querySelectorAll("span > svg[fill]")].map((swatch) => {
    const label = swatch.parentElement?.textContent ?? "";
    const room = 20 + labelMargin([label]) * Math.max(1, label.length / 18);
    if (x > 0 && x + room > plotWidth) [x, y] = [0, y + KEY_HEIGHT];
    const key = `<rect x="${x}" y="${y}" width="13" height="13" fill="${escapeHtml(swatch.getAttribute("fill") ?? "")}"/><text x="${x + 18}" y="${y + 11}">${escapeHtml(label)}</text>`;
    x += room;
    return key;
  });
  const top = keys.length > 0 ? y + KEY_HEIGHT + 4 : 0;
  const [width, height] = [plotWidth + 2 * PADDING, plotHeight + top + 2 * PADDING];
  const marks = [...(plot?.children ?? [])].map(serialiseXml).join("");
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${-PADDING} ${-PADDING} ${width} ${height}" font-family="Arial, Helvetica, sans-serif" font-size="12" color="var(--ink)" fill="var(--ink)"><rect x="${-PADDING}" y="${-PADDING}" width="${width}" height="${height}" fill="#fff"/>${keys.join("")}<g transform="translate(0,${top})" text-anchor="${plot?.getAttribute("text-anchor") ?? "start"}">${marks}</g></svg>`;
  return {
    width,
    height,
    svg: svg.replace(/(?<==")(?:var\(--([\w-]+)\)|currentColor)/g, (_, name = "ink") => COLOURS[name] ?? "#000"),
  };
}

/** Spelt here, since the page's serialiser and the terminal's each write HTML that is not always XML. */
function serialiseXml(node: Node): string {
  if (!(node instanceof Element)) return escapeHtml(node.textContent ?? "").replace(/[^\P{Cc}\n]/gu, " ");
  if (/^(style|script)$/i.test(node.localName)) return "";
  const attributes = [...node.attributes]
    .filter(({ name }) => !/^aria-|:/.test(name))
    .map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`);
  return `<${node.localName}${attributes.join("")}>${[...node.childNodes].map(serialiseXml).join("")}</${node.localName}>`;
}
