import { expect, test } from "vitest";
import { defineSlow, defineSource, optional } from "../../src/graph/node.js";
import { nodesBetween, replace, variant } from "../../src/graph/variant.js";
import { fail, recordRuns, settle } from "../support/small-graphs.js";

/** a → double → total ← square ← b, with double → aside and total → label beyond the target. */
async function smallGraph() {
  const { node, takeRuns } = recordRuns();
  const [a, b] = [defineSource("a"), defineSource("b")];
  const double = node(
    "double",
    { a },
    ({ a }) => (a < 0 ? fail("negative") : 2 * a),
    ({ a }) => a !== 0,
  );
  const square = node("square", { b }, ({ b }) => b * b);
  const total = node("total", { double, square }, ({ double, square }) => double + square);
  const aside = node("aside", { double }, ({ double }) => -double);
  const label = node("label", { total }, ({ total }) => `${total} fish`);
  const base = await settle([aside, label], { a: 1, b: 3 });
  takeRuns();
  return { a, b, double, square, total, aside, label, base, node, takeRuns };
}

test("the nodes between are those that the varied nodes reach and the targets need, each after its inputs", async () => {
  const { a, b, double, total, aside } = await smallGraph();
  expect(nodesBetween([total], [a])).toEqual([double, total]);
  expect(nodesBetween([total], [double])).toEqual([total]);
  expect(nodesBetween([aside], [b])).toEqual([]);
});

test("only the nodes between are computed, and the rest come from the base", async () => {
  const { a, square, total, base, takeRuns } = await smallGraph();
  const snapshot = variant([total], [a], base)([replace(a, 5)]);
  expect([snapshot(total).value, takeRuns()]).toEqual([19, ["double", "total"]]);
  expect(snapshot(square)).toBe(base(square));
  expect(base(total).value).toBe(11);
});

test("a node is not computed from the base's inputs, nor again from those that it last had", async () => {
  const { a, b, total, base, takeRuns } = await smallGraph();
  const compute = variant([total], [a, b], base);
  const after = (...replacements) => [compute(replacements)(total).value, takeRuns()];
  expect(after()).toEqual([11, []]);
  expect(after(replace(b, 4))).toEqual([18, ["square", "total"]]);
  expect(after(replace(a, 5), replace(b, 4))).toEqual([26, ["double", "total"]]);
  expect(after(replace(a, 5), replace(b, 4))).toEqual([26, []]);
  expect(after(replace(a, 5))).toEqual([19, ["total"]]);
  expect(after()).toEqual([11, []]);
});

test("a snapshot keeps its values after later calls", async () => {
  const { a, total, base } = await smallGraph();
  const compute = variant([total], [a], base);
  const snapshots = [5, 6].map((value) => compute([replace(a, value)]));
  expect(snapshots.map((snapshot) => snapshot(total).value)).toEqual([19, 21]);
});

test("a varied node that is not replaced keeps its base, though its own input is replaced", async () => {
  const { a, double, total, base } = await smallGraph();
  const compute = variant([total], [a, double], base);
  expect(compute([replace(a, 5)])(total).value).toBe(11);
  expect(compute([replace(a, 5), replace(double, 100)])(total).value).toBe(109);
});

test("a failure or an absence reaches the target, and is gone from the next call", async () => {
  const { a, total, base } = await smallGraph();
  const compute = variant([total], [a], base);
  const totalAt = (value) => compute([replace(a, value)])(total);
  expect(totalAt(-1)).toMatchObject({ status: "failed", cause: { node: "double", error: new Error("negative") } });
  expect(totalAt(0).status).toBe("absent");
  expect(totalAt(2).value).toBe(13);
});

test("a node that failed or was absent in the base can have a value in a variant", async () => {
  const { a, total } = await smallGraph();
  for (const value of [-1, 0]) {
    const base = await settle([total], { a: value, b: 3 });
    expect(variant([total], [a], base)([replace(a, 5)])(total).value).toBe(19);
  }
});

test("an optional input that a variant makes absent is left out", async () => {
  const { a, double, node } = await smallGraph();
  const either = node("either", { double: optional(double) }, ({ double }) => double ?? "none");
  expect(variant([either], [a], await settle([either], { a: 1 }))([replace(a, 0)])(either).value).toBe("none");
});

test("without a base, all that the targets need is computed, and what does not vary only once", async () => {
  const { a, b, total, takeRuns } = await smallGraph();
  const compute = variant([total], [a, b]);
  const after = (value) => [compute([replace(a, value), replace(b, 2)])(total).value, takeRuns()];
  expect(after(1)).toEqual([6, ["double", "square", "total"]]);
  expect(after(2)).toEqual([8, ["double", "total"]]);
});

test("a source that has neither a base nor a replacement is named in an error", async () => {
  const { a, b, total } = await smallGraph();
  for (const varied of [[a], [a, b]])
    expect(() => variant([total], varied)([replace(a, 1)])).toThrow(/no value is given for b/);
});

test("a node outside the variant throws, and does not give the base's stale value", async () => {
  const { a, b, total, aside, label, base } = await smallGraph();
  const compute = variant([total], [a], base);
  for (const outside of [aside, label]) expect(() => compute([replace(a, 5)])(outside)).toThrow(ReferenceError);
  expect(() => compute([replace(b, 5)])).toThrow(/b is not varied/);
});

test("a slow node runs in place, and passes on its own failure and its job's", async () => {
  const { a, double, node } = await smallGraph();
  function* run(job) {
    yield 0.5;
    return job > 100 ? fail("too many") : job + 1;
  }
  const slow = defineSlow({ name: "task", run }, double);
  const user = node("user", { slow }, ({ slow }) => `got ${slow}`);
  const compute = variant([user], [a]);
  const userAt = (value) => compute([replace(a, value)])(user);
  expect(userAt(5).value).toBe("got 11");
  expect(userAt(60).cause).toEqual({ node: slow.id, error: new Error("too many") });
  expect([userAt(-1).cause.node, userAt(0).status]).toEqual(["double", "absent"]);
});
