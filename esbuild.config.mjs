import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { groups } from "d3";
import { build, transform } from "esbuild";
import { deflateSync, strToU8 } from "fflate";
import { buildPageParts } from "./.ci/page-parts.mjs";

rmSync("dist", { recursive: true, force: true });

const { version, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));

/** Tells apart two builds of one version, and is the same on every machine. */
function hashOfSource() {
  const paths = ["src", "cells"].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path.replaceAll("\\", "/")}`),
  );
  const texts = paths
    .filter((path) => /\.(tsx?|css)$/.test(path))
    .sort()
    .map((path) => readFileSync(path, "utf8").replaceAll("\r", ""));
  const versions = Object.keys(devDependencies).map(
    (name) => JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8")).version,
  );
  return createHash("sha256")
    .update(JSON.stringify([texts, versions]))
    .digest("hex")
    .slice(0, 12);
}

// Plot shifts its drawings by half a pixel on some screens. A figure that is to be verified must be drawn alike on all.
const oneScreen = { "window.devicePixelRatio": "1" };

const define = { BUILT_AS: JSON.stringify({ version, build: hashOfSource() }), ...oneScreen };

// Or it would be bundled twice, as a module and as CommonJS.
const alias = { acorn: "./node_modules/acorn/dist/acorn.mjs" };

const common = { bundle: true, metafile: true, legalComments: "none", logLevel: "warning", define, alias };

const forNode = { ...common, outdir: "dist", platform: "node", target: "node20" };

const [page, ...others] = await Promise.all([
  buildPageParts(common),
  build({ ...common, entryPoints: { page: "src/page/styles/index.css" }, outdir: "dist", minify: true }),
  build({ ...common, entryPoints: { index: "src/index.ts" }, outdir: "dist", format: "esm", target: "es2022" }),
  build({
    ...forNode,
    entryPoints: { cli: "src/cli/launch.ts" },
    format: "esm",
    banner: { js: "#!/usr/bin/env node" },
  }),
  // One function, for the launcher to call. Only white space is taken out, so that a fault's stack still has names.
  build({
    ...forNode,
    entryPoints: { command: "src/cli/main.ts" },
    format: "cjs",
    minifyWhitespace: true,
    external: ["canvas"],
    mainFields: ["module", "main"],
    define: { ...define, "import.meta.url": "launcherUrl" },
    banner: { js: '(function (require, launcherUrl) { "use strict";' },
    footer: { js: "})" },
  }),
]);
// Pure ASCII is read several times faster, and esbuild leaves other letters in patterns and tagged templates.
const asAscii = (script) =>
  script.replace(/[\u0080-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`);
writeFileSync("dist/command.js", asAscii(readFileSync("dist/command.js", "utf8")));
chmodSync("dist/cli.js", 0o755);
copyFileSync("node_modules/@resvg/resvg-wasm/index_bg.wasm", "dist/resvg.wasm");
copyFileSync("node_modules/dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf", "dist/figures.ttf");

/** The licence of each package that went into the bundles. */
function licencesOf(builds, more = []) {
  const inputs = builds.flatMap(({ metafile }) =>
    Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs)),
  );
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const licences = [...folders, ...more].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? readFileSync(join(folder, file), "utf8").replaceAll("\r", "").trim() : license;
    const termsStart = Math.max(0, text.search(/Permission (is hereby granted|to use)|Redistribution and use/));
    return { notice: `${name}\n\n${text.slice(0, termsStart)}`.trim(), terms: text.slice(termsStart) };
  });
  // Terms that several packages share are given once, under all their notices.
  return groups(licences, ({ terms }) => terms.replace(/\s+/g, " "))
    .map(([, alike]) => [...alike.map(({ notice }) => notice), alike[0].terms].join("\n\n"))
    .join("\n\n----\n\n");
}

writeFileSync("dist/licences.txt", `${licencesOf([...page.builds, ...others], ["node_modules/dejavu-fonts-ttf"])}\n`);

const { code } = await transform(readFileSync("src/common/base91.ts", "utf8"), { loader: "ts" });
const { encodeBase91 } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
const parts = page.parts.map(({ modules, script }) => {
  const bytes = deflateSync(strToU8(asAscii(script)), { level: 9, mem: 12 });
  return { modules, packed: encodeBase91(bytes), length: bytes.length };
});
await build({
  ...common,
  entryPoints: { page: "src/page/unpack.ts" },
  outdir: "dist",
  format: "iife",
  target: "es2022",
  minify: true,
  define: { PARTS: JSON.stringify(parts) },
  // A published report is a copy of these libraries too, so it carries their notices.
  footer: { js: `/*\n${licencesOf(page.builds).replaceAll("*/", "* /")}\n*/` },
});

const quickCells = ["bootstrap=false", "uncertainty=false", "scenarios="].flatMap((set) => ["--set", set]);
spawnSync(process.execPath, ["dist/cli.js", "run", "notebooks/chena-1991.md", ...quickCells], {
  env: { ...process.env, ESCAPEMENT_KEEP_COMPILED: "yes" },
});
