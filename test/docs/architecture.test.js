import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";

const PAGE = readFileSync("docs/architecture.md", "utf8").replaceAll("\r", "");
const PROSE = PAGE.split("## Adding a section")[0];

const sourceText = () =>
  ["src", "cells"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`))
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => readFileSync(path, "utf8"))
    .join("\n");

test("the page lists the chapters that exist, and names no path or identifier that does not", () => {
  const chapters = [...PROSE.matchAll(/^\| `cells\/(\w+)\/`/gm)].map(([, name]) => name);
  expect(chapters.toSorted()).toEqual(
    readdirSync("cells")
      .filter((name) => !name.includes("."))
      .sort(),
  );
  const quoted = [...PROSE.matchAll(/`([^`]+)`/g)].map(([, text]) => text);
  expect(quoted.filter((text) => /^(src|cells)\//.test(text) && !existsSync(text))).toEqual([]);
  const source = sourceText();
  expect(quoted.filter((text) => /^\w+$/.test(text) && !new RegExp(`\\b${text}\\b`).test(source))).toEqual([]);
});

/** Gives the files that the recipes say to write, by their full paths. */
function recipeFiles() {
  const recipes = PAGE.matchAll(/[Ww]rite `([^`]+)`.*\n\n```\w+\n([\s\S]*?)```\n/g);
  return new Map([...recipes].map(([, path, text]) => [resolve(path), text]));
}

/** Builds the product as both recipes leave it, without touching the tree. */
async function buildWithRecipes(written) {
  const withLine = (path, name, from, list) => [
    resolve(path),
    `import { ${name} } from "${from}";\n${readFileSync(path, "utf8").replace(list, `$1, ${name}]`)}`,
  ];
  const contents = new Map([
    ...written,
    withLine("cells/index.ts", "markedFraction", "./checks/marked-fraction/index.js", /(cells: \[[^\]]*\w),?\s*\]/),
    withLine("cells/sources/index.ts", "peakCount", "./peak-count/index.js", /(RUN_SOURCES.* = \[[^\]]*\w),?\s*\]/),
  ]);
  const recipes = {
    name: "recipes",
    setup(esbuild) {
      // The recipes' folders do not exist, so esbuild cannot find its own way into or out of them.
      esbuild.onResolve({ filter: /^\./ }, ({ importer, path }) => {
        const target = resolve(dirname(importer), path.replace(/js$/, "ts"));
        return written.has(importer) || written.has(target) ? { path: target } : undefined;
      });
      esbuild.onLoad({ filter: /index\.ts$/ }, ({ path }) =>
        contents.has(path) ? { contents: contents.get(path), loader: "ts" } : undefined,
      );
    },
  };
  const { outputFiles } = await build({
    stdin: { contents: 'export * from "./study.js"; export * from "./source-example.js";', resolveDir: "test/support" },
    plugins: [recipes],
    bundle: true,
    write: false,
    platform: "node",
    mainFields: ["module", "main"],
    external: ["canvas"],
    logLevel: "error",
  });
  const module = { exports: {} };
  new Function("module", "require", outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}

test("the recipes for a section and for a source work as they are written", async () => {
  const written = recipeFiles();
  const { runMatrix, completeExample, compute } = await buildWithRecipes(written);
  const counts = { recaptures: [[25]], released: [100], unmarked: [75] };
  expect((await runMatrix(counts)).results.markedFraction).toEqual({ share: 0.25 });

  const { notebook, files } = completeExample(written.get(resolve("cells/sources/peak-count/examples/creek.md")));
  const { abundance, spawners, composition, aerial, uncertainty } = (await compute(notebook, files)).results;
  // By hand: 800 × 4.5, with an SE of 800 × 0.4. These fish are spawners already, and 90 of the 200 sampled are female.
  expect(abundance).toMatchObject({ source: "peakCount", total: { value: 3600, se: 320 } });
  expect(spawners.total.value).toBe(3600);
  expect(composition.bySex[0].abundance.value).toBeCloseTo(1620, 9);
  expect(aerial.factor.value).toBeCloseTo(4.5, 9);
  expect(uncertainty.abundance.se / 320).toBeCloseTo(1, 1);

  const both = await runMatrix(counts, "peakCount: {count: 800, factor: 4.5, se: 0.4}");
  expect(both.results.abundance.source).toBe("markRecapture");
  expect(both.warning("abundance")).toMatch(/peakCount gives a size of the run too/);
});
