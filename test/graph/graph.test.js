import { expect, test } from "vitest";
import { createGraph } from "../../src/graph/graph.js";
import { defineNode, defineSlow, defineSource, optional } from "../../src/graph/node.js";
import { recordRuns } from "../support/small-graphs.js";

/** number → parity → word, number → root, and an unrelated source → echo. */
function smallGraph(pick = Object.values) {
  const { node, takeRuns } = recordRuns();
  const [number, other] = [defineSource("number"), defineSource("other")];
  const parity = node(
    "parity",
    { number },
    ({ number }) => ({ odd: number % 2 !== 0 }),
    ({ number }) => number !== 0,
  );
  const root = node("root", { number }, ({ number }) => {
    if (number < 0) throw new Error("negative");
    return Math.sqrt(number);
  });
  const nodes = {
    word: node("word", { parity }, ({ parity }) => (parity.odd ? "odd" : "even")),
    both: node("both", { root, parity: optional(parity) }, (values) => values),
    echo: node("echo", { other }, ({ other }) => other),
  };
  const graph = createGraph(pick(nodes));
  const feed = async (value) => {
    takeRuns();
    graph.feed((source) => (source === number ? value : ["same"]));
    return { outcome: await graph.settled(), runs: takeRuns() };
  };
  return { ...nodes, feed };
}

test("an edit reruns its dependents, and stops at a result equal to the last", async () => {
  const { feed } = smallGraph();
  await feed(1);
  expect((await feed(9)).runs).toEqual(["both", "parity", "root"]);
  expect((await feed(4)).runs).toEqual(["both", "parity", "root", "word"]);
  expect((await feed(4)).runs).toEqual([]);
});

test("a failure reaches dependents with its cause, spares the rest, and clears when mended", async () => {
  const { feed, both, word } = smallGraph();
  const { outcome } = await feed(-1);
  expect(outcome(both)).toMatchObject({ status: "failed", cause: { node: "root", error: new Error("negative") } });
  expect(outcome(word).value).toBe("odd");
  expect((await feed(4)).outcome(both).value).toEqual({ root: 2, parity: { odd: false } });
});

test("a node is absent with its input, unless that input is optional", async () => {
  const { feed, both, word } = smallGraph();
  const { outcome } = await feed(0);
  expect([outcome(word).status, outcome(both).value]).toEqual(["absent", { root: 0 }]);
});

test("only the targets and their inputs are run", async () => {
  expect((await smallGraph(({ word }) => [word]).feed(1)).runs).toEqual(["parity", "word"]);
});

test("a slow node is pending with its dependents, gives way to a newer job, and is not restarted by an equal one", async () => {
  const started = [];
  const runner = (_task, job, signal) =>
    new Promise((resolve, reject) => started.push({ job, signal, resolve, reject }));
  const number = defineSource("number");
  const job = defineNode({ name: "job", inputs: { number }, compute: ({ number }) => [Math.abs(number)] });
  const slow = defineSlow({ name: "task" }, job);
  const user = defineNode({ name: "user", inputs: { slow }, compute: ({ slow }) => `got ${slow}` });
  const graph = createGraph([user], { runner });
  const after = async (value) => {
    graph.feed(() => value);
    return (await graph.settled())(user);
  };

  expect([(await after(1)).status, (await after(2)).status, (await after(-2)).status]).toEqual(
    Array(3).fill("pending"),
  );
  expect(started.map(({ job, signal }) => [job[0], signal.aborted])).toEqual([
    [1, true],
    [2, false],
  ]);
  started[0].resolve("old");
  started[1].resolve("new");
  expect((await graph.finished())(user).value).toBe("got new");
  expect((await after(3)).status).toBe("pending");
  started[2].reject(new Error("broke"));
  expect((await graph.finished())(user)).toMatchObject({ status: "failed", cause: { error: new Error("broke") } });
});
