import { readFileSync } from "node:fs";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import type { Picture } from "../report/html/standalone-svg.js";
import { packagedPath } from "./assets.js";

// The font is bundled, so that a picture is the same on every machine.
const FAMILY = "DejaVu Sans Condensed";

let wasmReady: Promise<void> | undefined;

/** Loads the renderer, and returns a function that turns a figure into a PNG. */
export async function loadRasteriser(): Promise<(picture: Picture) => Uint8Array> {
  wasmReady ??= initWasm(readFileSync(packagedPath("resvg.wasm")));
  await wasmReady;
  const font = {
    fontBuffers: [readFileSync(packagedPath("figures.ttf"))],
    defaultFontFamily: FAMILY,
    sansSerifFamily: FAMILY,
  };
  return ({ svg }) => new Resvg(svg, { font, fitTo: { mode: "zoom", value: 2.5 } }).render().asPng();
}
