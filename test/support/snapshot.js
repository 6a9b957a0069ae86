import { computeFromSources } from "../../src/graph/sources-job.js";
import { files } from "../../src/notebook/report.js";

/** Computes any nodes of a study, cells or not, and gives the snapshot that holds them. */
export function computeNodes(nodes, { notebook, files: tables }) {
  const assumed = notebook.assumptions.map((assumption) => [assumption.id, notebook.assumed(assumption)]);
  return computeFromSources(nodes, { ...Object.fromEntries(assumed), [files.id]: tables });
}
