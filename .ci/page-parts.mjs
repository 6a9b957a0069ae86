import { basename } from "node:path";
import { build } from "esbuild";

/** Each list of libraries is one part, which is unpacked when one of its exports is first read. */
const LIBRARIES = [
  ["@e965/xlsx"],
  ["temml"],
  ["acorn", "acorn-globals"],
  ["@uwdata/flechette"],
  ["@observablehq/plot", "d3"],
];

const ENTRY = "./main.js";

/** Only a notebook's own cells need the whole of d3. Our code takes the few functions that it calls into its own part. */
const leaveOutLibraries = {
  name: "leave out libraries",
  setup(bundler) {
    bundler.onResolve({ filter: new RegExp(`^(${LIBRARIES.flat().join("|")})$`) }, ({ path, importer }) =>
      path !== "d3" || basename(importer) === "trusted.ts" ? { path, external: true } : undefined,
    );
  },
};

/** Bundles the chunks that are named, and leaves any other to `require`. */
const takeChunks = (names, texts) => ({
  name: "take chunks",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path }) =>
      names.includes(path) ? { path, namespace: "chunk" } : { path, external: true },
    );
    bundler.onLoad({ filter: /./ }, ({ path }) => ({ contents: texts.get(path) }));
  },
});

/** The code that exports a module by its name. Of a library it keeps only what the `importers` take. */
function exportModule(name, index, importers) {
  const whole = `export * as "${name}" from "${name}";`;
  if (name.startsWith("./")) return whole;
  const imports = importers.matchAll(new RegExp(`\\bimport([^";]*)from ?"${name}"`, "g"));
  const clauses = [...imports].map(([, clause]) => clause.trim());
  if (clauses.some((clause) => !clause.startsWith("{"))) return whole;
  const taken = [...new Set(clauses.flatMap((clause) => clause.match(/(?<=[{,]\s*)[\w$]+/g)))];
  return `import { ${taken} } from "${name}"; const taken${index} = { ${taken} }; export { taken${index} as "${name}" };`;
}

const chunkName = (path) => `./${basename(path)}`;

/**
 * Bundles the page's script as parts, for `src/page/unpack.ts`. A part is a CommonJS module that exports each of its
 * `modules` by name. The first holds all that the page imports statically, and starts it.
 */
export async function buildPageParts(options) {
  const settings = { ...options, target: "es2022", minify: true, write: false };
  const split = await build({
    ...settings,
    entryPoints: ["src/page/main.ts"],
    outdir: "dist",
    format: "esm",
    splitting: true,
    plugins: [leaveOutLibraries],
  });
  const texts = new Map(split.outputFiles.map(({ path, text }) => [chunkName(path), text]));
  const atOpening = split.metafile.outputs["dist/main.js"].imports
    .filter(({ kind, external }) => kind === "import-statement" && !external)
    .map(({ path }) => chunkName(path));
  const first = [...atOpening, ENTRY];
  const later = [...texts.keys()].filter((name) => !first.includes(name)).map((name) => [name]);
  const ownCode = [...texts.values()].join("\n");

  async function buildPart(modules, more) {
    const contents = modules.map((name, index) => exportModule(name, index, ownCode)).join("\n");
    const { outputFiles, metafile } = await build({
      ...settings,
      stdin: { contents, resolveDir: "." },
      format: "cjs",
      supported: { "dynamic-import": false },
      banner: { js: '"use strict";' },
      ...more,
    });
    return { modules, script: outputFiles[0].text, metafile };
  }
  const [own, libraries] = await Promise.all([
    Promise.all([first, ...later].map((names) => buildPart(names, { alias: {}, plugins: [takeChunks(names, texts)] }))),
    Promise.all(LIBRARIES.map((names) => buildPart(names))),
  ]);
  return { parts: [...own, ...libraries], builds: [split, ...libraries] };
}
