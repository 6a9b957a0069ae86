import type { Table } from "../blocks.js";
import { tableToCsv } from "../grid.js";
import { button, element } from "./dom.js";
import { type Picture, standaloneSvg } from "./standalone-svg.js";

export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// This scale gives about 300 dots to the inch across a printed page.
const PNG_SCALE = 3;

async function renderPng({ svg, width, height }: Picture): Promise<Blob> {
  const image = element("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * width, PNG_SCALE * height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/** Builds the buttons that pin a table or a figure, and that download it as a file named for its number. */
export function offerDownloads(
  caption: string,
  subject: { table(): Table } | { drawing(): Element },
  canPin = true,
): HTMLElement {
  const makers: Record<string, () => BlobPart | Promise<BlobPart>> =
    "table" in subject
      ? { CSV: () => tableToCsv(subject.table()) }
      : { SVG: () => standaloneSvg(subject.drawing()).svg, PNG: () => renderPng(standaloneSvg(subject.drawing())) };
  const buttons = Object.entries(makers).map(([kind, make]) => {
    const save = async (): Promise<void> => {
      const name = row.parentElement?.querySelector("[data-numbered]")?.id || "figure";
      download(`${name}.${kind.toLowerCase()}`, await make());
    };
    return button(kind, () => void save(), { "aria-label": `${kind}: ${caption}` });
  });
  // The page listens for this button, since only it knows where pins are kept.
  const pin = element("button", { type: "button", "data-pin": caption, "aria-label": `Pin: ${caption}` }, "Pin");
  const row = element("p", { class: "downloads screen-only", "data-listens": true }, canPin && pin, ...buttons);
  return row;
}
