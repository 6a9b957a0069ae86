import { expect, test } from "vitest";
import { catalogue } from "../../cells/index.js";
import { listAssumptions } from "../../src/notebook/notebook.js";
import { withBrowser } from "../support/browser.js";
import { BORDER, CHENA, CHUM, FEW_DRAWS, KENAI, NETS, RIVER } from "../support/notebooks.js";

const { openServed } = withBrowser();

test("every assumption that a result depends on has exactly one control", async () => {
  const found = new Set();
  // A slow cell shows its controls only while it is switched on.
  for (const [notebook, sets] of [
    [CHENA, FEW_DRAWS],
    [KENAI, ["uncertainty=false", "strata.breaks=[1987-07-01]"]],
    [CHUM],
    [RIVER],
    ["notebooks/goodpaster-1991.md"],
    ["notebooks/simulated-truth.md", ["repeats.studies=20", "simulation.fish=1000"]],
    [NETS],
    [BORDER],
  ]) {
    const page = await openServed(notebook, sets);
    const names = await page.locator("main [name]").evaluateAll((controls) => controls.map(({ name }) => name));
    expect(names).toEqual([...new Set(names)]);
    for (const name of names) found.add(name);
  }
  const assumptions = listAssumptions(catalogue).filter(
    ({ key }) => !["format", "title", "study", "goal", "accepted", "data", "published", "scenarios"].includes(key),
  );
  // A net's curve is one key, with a slider for each of its parameters.
  const ofCurve = ["tau", "sigma", "theta", "lambda", "omega"].map((name) => `gillnet.curve.${name}`);
  const paths = assumptions.flatMap(({ controls }) =>
    controls.flatMap(({ path }) => (path === "gillnet.curve" ? ofCurve : path)),
  );
  expect(paths.filter((path) => !found.has(path))).toEqual([]);
  expect(found).toContain("selectivity.relative.0.value");
});
