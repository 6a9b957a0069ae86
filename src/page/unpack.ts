import { inflateSync } from "fflate/browser";
import { decodeBase91 } from "../common/base91.js";

/** A part of the page's script: a CommonJS module, compressed, that exports each of its `modules` by name. */
interface Part {
  readonly modules: readonly string[];
  readonly packed: string;
  /** The number of compressed bytes. */
  readonly length: number;
}

type Module = Readonly<Record<string | symbol, unknown>>;

// The bundler writes the parts here. The first starts the page, and the rest are unpacked when they are first used.
declare const PARTS: readonly [Part, ...Part[]];

const loaded = new Map<string, Module>();

function run(script: string): void {
  const part: { exports: Record<string, Module> } = { exports: {} };
  new Function("module", "require", script)(part, importModule);
  for (const [name, exported] of Object.entries(part.exports)) loaded.set(name, exported);
}

function runAtOnce({ modules, packed, length }: Part): void {
  const start = performance.now();
  run(new TextDecoder().decode(inflateSync(decodeBase91(packed, length))));
  performance.measure(`load ${modules.join(" ")}`, { start });
}

/** The browser's own decompression is several times quicker, but has to be waited for. */
async function runSoon({ packed, length }: Part): Promise<void> {
  const stream = new Response(decodeBase91(packed, length)).body?.pipeThrough(new DecompressionStream("deflate-raw"));
  // The page loads first, or its load event would wait behind the first computation.
  const pageLoad = new Promise((resolve) => addEventListener("load", () => setTimeout(resolve)));
  const [script] = await Promise.all([new Response(stream).text(), pageLoad]);
  run(script);
}

function load(name: string): Module {
  const part = loaded.has(name) ? undefined : PARTS.find(({ modules }) => modules.includes(name));
  if (part) runAtOnce(part);
  const exported = loaded.get(name);
  if (!exported) throw new ReferenceError(`the page has no module ${name}`);
  return exported;
}

/** A library is loaded only when one of its exports is read, so the code that imports it need not wait for it. */
function importModule(name: string): Module {
  if (name.startsWith("./")) return load(name);
  // The proxy is the prototype, since the bundler's interop copies a module's own properties and keeps its prototype.
  return Object.create(new Proxy({}, { get: (_, key) => load(name)[key] }), { __esModule: { value: true } });
}

// A worker must be listening by the time that its first message is delivered.
if (typeof document === "undefined") runAtOnce(PARTS[0]);
else {
  const ready = runSoon(PARTS[0]);
  // These stand-in hooks can be called at once, and wait for the script to install the real ones.
  window.escapement = {
    set: (path, value) => ready.then(() => window.escapement.set(path, value)),
    get: (path) => ready.then(() => window.escapement.get(path)),
    show: (cell) => ready.then(() => window.escapement.show(cell)),
  };
}
