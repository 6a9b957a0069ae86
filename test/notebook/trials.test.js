// A trial must equal the report that is computed afresh with --set. Kenai's 72,652 is in Conrad (1988), Table 6.
import { expect, test } from "vitest";
import { KENAI_STRATA, RIVER } from "../support/notebooks.js";
import { runCells } from "../support/study.js";
import { day } from "../support/timing-controls.js";

const CELLS = ["matrix", "abundance"];

async function tryFirstBoundary(path, sets, date) {
  const { report } = await runCells(CELLS, path, ...sets);
  const controls = report.sections.find(({ cell }) => cell.id === "matrix").controls();
  const { trials, tracks } = controls.find(({ kind }) => kind === "boundaries");
  return trials.under(tracks[0].editsFor(tracks[0].breaks.with(0, day(date))));
}

test("a trial gives the published estimate at another boundary, and the reason where there is none", async () => {
  const { total, isAdmissible } = await tryFirstBoundary(KENAI_STRATA, [], "1987-06-01");
  expect([Math.round(total.value), Math.round(total.se), isAdmissible]).toEqual([72652, 19679, true]);
  expect(await tryFirstBoundary(KENAI_STRATA, [], "1987-05-21")).toMatchObject({
    total: undefined,
    problem: expect.stringContaining("is empty"),
  });
});

test("a trial is after the groups and the allowances", async () => {
  const sets = ["abundance.estimator=darroch", "allowances={leftRiver: {value: 0.1, se: 0.02}}"];
  const { results } = await runCells(CELLS, RIVER, ...sets, "strata.release.breaks.0=2024-07-07");
  expect((await tryFirstBoundary(RIVER, sets, "2024-07-07")).total).toEqual(results.abundance.total);
});
