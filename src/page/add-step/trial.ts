import { describeError } from "../../common/errors.js";
import type { Notice } from "../../common/notes.js";
import type { GraphNode } from "../../graph/node.js";
import { withAncestors } from "../../graph/node.js";
import type { Cell } from "../../notebook/cell.js";
import type { Notebook } from "../../notebook/notebook.js";
import type { Report } from "../../notebook/report.js";
import { createReporter } from "../../notebook/report.js";
import type { Files } from "../../read/source.js";
import { applies } from "./offers/offer.js";

/** What a change would do to the report, found without changing it. */
export interface Trial {
  readonly report: Report;
  /** The cells that would apply and now do not, and those that now apply and would not. */
  readonly gained: readonly Cell[];
  readonly lost: readonly Cell[];
  /** The errors and warnings that the report does not have now. */
  readonly notes: readonly Notice[];
}

// Nothing that is drawn at random can show a fault in what was typed, so the slow cells are left pending.
const WITHOUT_SLOW_CELLS = { runner: () => new Promise<never>(() => undefined), onAnswer: () => undefined };

/** What is said of `table`, the name of the file that is being mapped, is given even if the report says it already. */
export async function tryNotebook(notebook: Notebook, files: Files, present: Report, table?: string): Promise<Trial> {
  const { cells } = notebook.catalogue;
  const report = await createReporter(cells, files, cells, WITHOUT_SLOW_CELLS)(notebook);
  const nodes = withAncestors(cells);
  const known = new Set(findAlerts(present, nodes).map(({ message }) => message));
  const fresh = findAlerts(report, nodes).filter(
    ({ message }) => !known.has(message) || (table && message.includes(table)),
  );
  return {
    report,
    gained: cells.filter(({ id }) => applies(report, id) && !applies(present, id)),
    lost: cells.filter(({ id }) => !applies(report, id) && applies(present, id)),
    notes: [...new Map(fresh.map((note) => [note.message, note])).values()],
  };
}

/** Errors are taken from the nodes, since a section that waits for another would hide the fault of its own table. */
function findAlerts({ snapshot, sections }: Report, nodes: readonly GraphNode[]): Notice[] {
  const errors = nodes.flatMap((node): Notice[] => {
    const outcome = snapshot(node);
    return outcome.status === "failed" && outcome.cause.node === node.id
      ? [{ level: "error", message: describeError(outcome.cause.error) }]
      : [];
  });
  return [...errors, ...sections.flatMap(({ notes }) => notes.filter(({ level }) => level === "warning"))];
}
