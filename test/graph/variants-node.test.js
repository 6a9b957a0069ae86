import { expect, test } from "vitest";
import { createGraph } from "../../src/graph/graph.js";
import { defineSource, optional, upstreamOf } from "../../src/graph/node.js";
import { replace } from "../../src/graph/variant.js";
import { defineVariants } from "../../src/graph/variants-node.js";
import { fail, recordRuns } from "../support/small-graphs.js";

/** a → double → total ← square ← b, and c → total. The square is absent at 0, and fails below it. */
function smallGraph(define = ({ a }) => ({ varied: [a] })) {
  const { node, takeRuns } = recordRuns();
  const [a, b, c] = ["a", "b", "c"].map(defineSource);
  const double = node("double", { a }, ({ a }) => 2 * a);
  const square = node(
    "square",
    { b },
    ({ b }) => (b < 0 ? fail("negative") : b * b),
    ({ b }) => b !== 0,
  );
  const total = node(
    "total",
    { double, square: optional(square), c },
    ({ double, square = 0.5, c }) => double + square + c,
  );
  const variants = defineVariants({ name: "variants", targets: [total], ...define({ a, b, c, square, total }) });
  const graph = createGraph([variants]);
  const feed = async (values) => {
    graph.feed(({ id }) => ({ a: 1, b: 3, c: 100, ...values })[id]);
    const outcome = (await graph.settled())(variants);
    takeRuns();
    return outcome;
  };
  const inputs = upstreamOf(variants)
    .map(({ id }) => id)
    .sort();
  return { a, c, double, square, total, inputs, feed, takeRuns };
}

test("the node's inputs are what the variants read and do not compute", async () => {
  const { double, total, inputs, feed } = smallGraph();
  expect(inputs).toEqual(["a", "c", "square"]);
  expect((await feed()).value.computed).toEqual([double, total]);
});

test("a variant takes the report's values for all that it does not replace, and follows an edit", async () => {
  const { a, total, feed, takeRuns } = smallGraph();
  const { value: variants } = await feed();
  expect([variants.run([replace(a, 5)])(total).value, takeRuns()]).toEqual([119, ["double", "total"]]);
  expect(variants.run([])(total).value).toBe(111);
  expect((await feed({ b: 4 })).value.run([replace(a, 5)])(total).value).toBe(126);
});

test("a target that nothing varies is read from the report", async () => {
  const { a, square, feed, takeRuns } = smallGraph(({ a, square }) => ({ varied: [a], targets: [square] }));
  expect([(await feed()).value.run([replace(a, 5)])(square).value, takeRuns()]).toEqual([9, []]);
});

test("an input that is absent in the report is absent in the variants, and one that failed fails them", async () => {
  const { a, total, feed } = smallGraph();
  expect((await feed({ b: 0 })).value.run([replace(a, 5)])(total).value).toBe(110.5);
  expect(await feed({ b: -1 })).toMatchObject({ status: "failed", cause: { node: "square" } });
});

test("a fixed node has its value in every variant, and the report's own is not read", async () => {
  const { a, total, inputs, feed } = smallGraph(({ a, square }) => ({ varied: [a], fixed: [replace(square, 1000)] }));
  expect(inputs).toEqual(["a", "c"]);
  expect((await feed({ b: -1 })).value.run([replace(a, 5)])(total).value).toBe(1110);
});

test("each key keeps its snapshot through an edit that its variant overrides, and through no other", async () => {
  const { a, c, total, feed, takeRuns } = smallGraph(({ a, c }) => ({ varied: [a, c] }));
  const [first, second] = [{}, {}];
  const runBoth = ({ value }) => [value.run([replace(a, 5)], first), value.run([replace(c, 200)], second)];
  const totals = (snapshots) => snapshots.map((snapshot) => snapshot(total).value);

  const before = runBoth(await feed());
  const after = runBoth(await feed({ a: 2 }));
  expect([totals(before), totals(after)]).toEqual([
    [119, 211],
    [119, 213],
  ]);
  expect(after[0]).toBe(before[0]);
  expect(takeRuns()).toEqual(["double", "total"]);
  expect(totals(runBoth(await feed({ a: 2, b: 4 })))).toEqual([126, 220]);
});

test("a key does not bring back a snapshot of other replacements", async () => {
  const { a, total, feed } = smallGraph();
  const [{ value: variants }, key] = [await feed(), {}];
  const totals = [[replace(a, 5)], [replace(a, 6)], []].map(
    (replacements) => variants.run(replacements, key)(total).value,
  );
  expect(totals).toEqual([119, 121, 111]);
});

test("a snapshot kept under a key is not given again when a fixed node is replaced otherwise", async () => {
  const { c, total, feed } = smallGraph(({ a, c }) => ({ varied: [a], fixed: [replace(c, 0)] }));
  const { run } = (await feed()).value;
  const key = {};
  // 2 × 1 + 3², and then c.
  expect([20, 30].map((value) => run([replace(c, value)], key)(total).value)).toEqual([31, 41]);
});
