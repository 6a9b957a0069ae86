import { createGraph } from "../../src/graph/graph.js";
import { defineNode } from "../../src/graph/node.js";

/** Gives a way to define nodes, and a function that lists those computed since it was last called. */
export function recordRuns() {
  const runs = [];
  const node = (name, inputs, compute, applies) =>
    defineNode({
      name,
      inputs,
      applies,
      compute(values) {
        runs.push(name);
        return compute(values);
      },
    });
  return { node, takeRuns: () => runs.splice(0).sort() };
}

/** Computes the targets on the live graph, from the sources' values by their ids. */
export function settle(targets, values, options) {
  const graph = createGraph(targets, options);
  graph.feed(({ id }) => values[id]);
  return graph.settled();
}

export function fail(message) {
  throw new Error(message);
}
