import { decodeBase64 } from "../common/base64.js";

// The bundler writes the page's script here, compressed, which more than halves a published file.
declare const PACKED_SCRIPT: string;

const unpacked = new Response(
  new Blob([decodeBase64(PACKED_SCRIPT)]).stream().pipeThrough(new DecompressionStream("gzip")),
);

// The script is handed its own text, from which it starts its workers.
const ready = unpacked.text().then((script) => new Function("UNPACKED_SCRIPT", script)(script));

// These stand-in hooks can be called at once, and wait for the script to install the real ones.
window.escapement = {
  set: (path, value) => ready.then(() => window.escapement.set(path, value)),
  show: (cell) => ready.then(() => window.escapement.show(cell)),
  get: (path) => ready.then(() => window.escapement.get(path)),
};
