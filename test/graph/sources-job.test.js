import { expect, test } from "vitest";
import { defineSlow, defineSource } from "../../src/graph/node.js";
import { computeFromSources, defineSourcesJob, sourcesBehind } from "../../src/graph/sources-job.js";
import { replace } from "../../src/graph/variant.js";
import { fail, recordRuns, settle } from "../support/small-graphs.js";

const { node, takeRuns } = recordRuns();
const [a, b, wanted] = ["a", "b", "wanted"].map(defineSource);
const double = node("double", { a }, ({ a }) => 2 * a);
const slow = defineSlow(
  {
    name: "increment",
    *run(job) {
      yield 0;
      return job + 1;
    },
  },
  double,
);
const total = node("total", { slow, a, b }, ({ slow, a, b = 0 }) => slow + a + b);
const gate = node(
  "gate",
  { wanted },
  ({ wanted }) => wanted === true || fail("broke"),
  ({ wanted }) => wanted !== false,
);
const job = defineSourcesJob("job", [total], { gate });
const jobFrom = async (values, wantedJob = job) =>
  (await settle([wantedJob], values, { runner: () => new Promise(() => {}) }))(wantedJob);

test("the sources behind the targets are listed once, through slow nodes too", () => {
  expect([sourcesBehind([total, double]), sourcesBehind([slow])]).toEqual([[a, b], [a]]);
});

test("a job holds only the targets' sources, and computes none of the targets", async () => {
  takeRuns();
  expect((await jobFrom({ a: 5, b: 100, wanted: true })).value).toEqual({ a: 5, b: 100 });
  expect(takeRuns()).toEqual(["gate"]);
});

test("a job is absent, fails or waits with the nodes that it comes after", async () => {
  expect((await jobFrom({ a: 5, wanted: false })).status).toBe("absent");
  expect((await jobFrom({ a: 5, wanted: "broken" })).cause.node).toBe("gate");
  expect((await jobFrom({ a: 5 }, defineSourcesJob("later", [total], { slow }))).status).toBe("pending");
});

test("the targets are computed from a copy of the job, even if a source has no value", async () => {
  const { value } = await jobFrom({ a: 5, wanted: true });
  expect(computeFromSources([total], structuredClone(value))(total).value).toBe(11 + 5);
});

test("a fixed source overrides the job's value, and a fixed node is not computed", () => {
  const values = { a: 5, b: 100 };
  expect(computeFromSources([total], values, [replace(b, 200)])(total).value).toBe(11 + 5 + 200);
  takeRuns();
  expect(computeFromSources([total], values, [replace(slow, 0)])(total).value).toBe(5 + 100);
  expect(takeRuns()).toEqual(["total"]);
});
