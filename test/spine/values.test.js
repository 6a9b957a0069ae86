import { expect, test } from "vitest";
import { catalogue } from "../../cells/index.js";
import { quantities, READERS, VALUE_NODES } from "../../cells/variants/uncertainty/quantities.js";
import { loadStudy } from "../../src/cli/load.js";
import { isHeld, isRandom } from "../../src/graph/draws.js";
import { computeFromPlans, definePlansJob, splitAtPlans } from "../../src/graph/draws-job.js";
import { withAncestors } from "../../src/graph/node.js";
import { requireValue } from "../../src/graph/snapshot.js";
import { BORDER, CHENA, CHICKAMIN, GEARS, KENAI, NETS, RIVER } from "../support/notebooks.js";
import { computeNodes } from "../support/snapshot.js";

const PLANS = definePlansJob("plans", VALUE_NODES, {});
const EGGS = "eggs={intercept: -7940, slope: 20}";

test.each([
  [CHENA, "harvest={value: 900, se: 90}"],
  [CHICKAMIN, "allowances={leftRiver: {value: 0.05, se: 0.02}}"],
  [KENAI, "periods.breaks=[1987-06-20]"],
  [NETS, "harvest={value: 0}"],
  [GEARS, "harvest={value: 0}"],
  [BORDER, "runSize={value: 40000, se: 3000}", "harvest={value: 0}"],
  [RIVER, EGGS, "abundance.estimator=darroch", "periods={breaks: [2024-07-01]}"],
])("with nothing redrawn, the nodes that draws run give what the sections of %s publish", (path, ...sets) => {
  const report = computeNodes([quantities, PLANS], loadStudy(path, sets));
  const listed = requireValue(report, quantities);
  // The plans are cloned, as they are on their way to a worker.
  const snapshot = computeFromPlans(VALUE_NODES, structuredClone(requireValue(report, PLANS)));
  expect(listed.length).toBeGreaterThan(1);
  for (const { kind, index, name, formula } of listed)
    expect(READERS[kind].read(snapshot, index) / formula.value, name).toBeCloseTo(1, 12);
});

test("a draw computes no cell and no plan, so that every choice stays as the report made it", () => {
  const { drawn: redone } = splitAtPlans(VALUE_NODES);
  const random = redone.filter(isRandom);
  expect(redone.length).toBeGreaterThan(10);
  expect(redone.filter((node) => catalogue.cells.includes(node) || / plan$/.test(node.id))).toEqual([]);
  // A random node that read another would not follow that one's draws.
  expect(
    random.filter((node) => withAncestors([node], isHeld).some((other) => other !== node && random.includes(other))),
  ).toEqual([]);
});
