import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

// Without this flag, the young heap is collected a dozen times on its way to full size.
setFlagsFromString("--semi-space-growth-factor=16");
// Without this flag, the old heap may grow to four times what is in use.
setFlagsFromString("--heap-growing-percent=60");

// Compiling the command takes longer than most reports, so the build runs it once and caches what V8 compiled. Another
// release of Node ignores the cache.
const cache = new URL("command.cache", import.meta.url);
const source = readFileSync(new URL("command.js", import.meta.url), "latin1");
const script = new Script(source, {
  filename: "command.js",
  ...(existsSync(cache) && { cachedData: readFileSync(cache) }),
});

if (process.env.ESCAPEMENT_KEEP_COMPILED) process.on("exit", () => writeFileSync(cache, script.createCachedData()));

script.runInThisContext()(createRequire(import.meta.url), import.meta.url);
