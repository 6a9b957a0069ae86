import { expect, test } from "vitest";
import { defineRandom, oneStream, prepareDraws } from "../../src/graph/draws.js";
import { defineSource, optional } from "../../src/graph/node.js";
import { fail, recordRuns, settle } from "../support/small-graphs.js";

const { node, takeRuns } = recordRuns();

/** Stream 0 counts from 101 and stream 1 from 201, so that a value shows which stream and which draw it came from. */
function randomNumbers(stream) {
  let drawn = 100 * (stream + 1);
  return () => ++drawn;
}

/** The node is absent without data, fails on "broken", and has no error at zero. A draw adds its number to the data. */
function defineNoisy(name, source) {
  return defineRandom({
    name: `noisy ${name}`,
    inputs: { data: defineSource(name) },
    applies: ({ data }) => data !== undefined,
    observed: ({ data }) => (data === "broken" ? fail("broke") : data),
    randomise: ({ data }) => (data === 0 ? undefined : oneStream(source, (random) => () => data + random())),
  });
}

const [marks, ages, sexes] = [
  defineNoisy("marks", "marking"),
  defineNoisy("ages", "sampling"),
  defineNoisy("sexes", "sampling"),
];
const DATA = { marks: 1000, ages: 2000, sexes: 3000 };
const all = node("all", { marks: optional(marks), ages: optional(ages), sexes: optional(sexes) }, (values) => values);

async function prepare(targets, { data = DATA, order = [marks, ages, sexes] } = {}) {
  const base = await settle(targets, data);
  takeRuns();
  return { base, ...prepareDraws(targets, base, { order, randomNumbers }) };
}

test("a report has the observed values, and each draw takes the next number of each stream", async () => {
  const { base, next } = await prepare([all]);
  expect(next()()(all).value).toEqual({ marks: 1101, ages: 2201, sexes: 3301 });
  expect(next()()(all).value).toEqual({ marks: 1102, ages: 2202, sexes: 3302 });
  expect(base(all).value).toEqual(DATA);
});

test("streams are numbered in the given order, and a node that is not listed comes last", async () => {
  const { next, sources } = await prepare([all], { order: [sexes, all, ages] });
  expect(next()()(all).value).toEqual({ sexes: 3101, ages: 2201, marks: 1301 });
  expect(sources).toEqual(["sampling", "marking"]);
});

test("a source varies alone with the numbers that it had among all, while the rest stay as observed", async () => {
  const draw = (await prepare([all])).next();
  expect(draw("sampling")(all).value).toEqual({ marks: 1000, ages: 2201, sexes: 3301 });
  expect(draw("marking")(all).value).toEqual({ marks: 1101, ages: 2000, sexes: 3000 });
  expect(draw()(all).value).toEqual({ marks: 1101, ages: 2201, sexes: 3301 });
  expect(draw("survey")(all).value).toEqual(DATA);
});

test("a node that reads only one source is computed once in a draw", async () => {
  const run = node("run", { marks }, ({ marks }) => 2 * marks);
  const product = node("product", { run, ages }, ({ run, ages }) => run * ages);
  const draw = (await prepare([product])).next();
  const values = [undefined, "marking", "sampling"].map((source) => draw(source)(product).value);
  expect(values).toEqual([2202 * 2201, 2202 * 2000, 2000 * 2201]);
  expect(takeRuns()).toEqual(["product", "product", "product", "run"]);
});

test.each([
  ["is absent", undefined],
  ["has no error", 0],
])("a random node that %s takes no stream", async (_, value) => {
  const { next, sources } = await prepare([all], { data: { ...DATA, marks: value } });
  expect(next()()(all).value).toEqual({ marks: value, ages: 2101, sexes: 3201 });
  expect(sources).toEqual(["sampling"]);
});

test("a random node takes no stream if no target reads it, or only a target that has no value", async () => {
  const unused = node(
    "unused",
    { marks },
    () => 0,
    () => false,
  );
  const { next, sources } = await prepare([unused, ages, sexes], { data: { ...DATA, ages: "broken" } });
  const snapshot = next()();
  expect([snapshot(unused).status, snapshot(ages).status, snapshot(sexes).value]).toEqual(["absent", "failed", 3101]);
  expect(sources).toEqual(["sampling"]);
});

test("a target varies only if an error reaches it", async () => {
  const [exact, uncertain] = [node("exact", { marks }, () => 0), node("uncertain", { marks, ages }, () => 0)];
  const { varies } = await prepare([exact, uncertain], { data: { ...DATA, marks: 0 } });
  expect([exact, uncertain].map(varies)).toEqual([false, true]);
});

test("a draw that fails does not spoil the next", async () => {
  const even = node("even", { marks }, ({ marks }) => (marks % 2 ? fail("odd") : marks));
  const { next } = await prepare([even]);
  expect([next()()(even).status, next()()(even).value]).toEqual(["failed", 1102]);
});

test("nodes that share a stream get the same number, and a stream that is held still gives none", async () => {
  const createCommon = () => ({ source: "common", sampler: (random) => random });
  const defineSharer = (name) =>
    defineRandom({
      name,
      inputs: {},
      observed: () => "observed",
      randomise(_, share) {
        const streams = [share(createCommon), { source: name, sampler: (random) => random }];
        return { streams, valueFrom: (drawn) => streams.map((stream) => drawn(stream) ?? "held") };
      },
    });
  const sharers = ["first", "second"].map(defineSharer);
  const { next, sources } = await prepare(sharers);
  const draw = next();
  const valuesWith = (source) => sharers.map((sharer) => draw(source)(sharer).value);
  expect(sources).toEqual(["common", "first", "second"]);
  expect(valuesWith()).toEqual([
    [101, 201],
    [101, 301],
  ]);
  expect(valuesWith("common")).toEqual([
    [101, "held"],
    [101, "held"],
  ]);
  expect(valuesWith("second")).toEqual(["observed", ["held", 301]]);
});
