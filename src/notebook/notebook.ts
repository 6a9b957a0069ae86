import { unique } from "../common/lists.js";
import { type GraphNode, withAncestors } from "../graph/node.js";
import type { Edit } from "../report/controls.js";
import { type Assumed, type Assumption, assume } from "./assumption.js";
import { type Body, parseBody } from "./body.js";
import type { Cell } from "./cell.js";
import { format, splitFrontMatter, title } from "./front-matter.js";
import { published } from "./published.js";
import { applyEdits, type Settings } from "./settings.js";

/** The cells that a notebook may use, in the order of a full report. */
export interface Catalogue {
  readonly cells: readonly Cell[];
}

export interface Notebook {
  readonly title: string;
  readonly body: Body;
  readonly cells: readonly Cell[];
  readonly assumptions: readonly Assumption[];
  readonly settings: Settings;
  readonly assumed: Assumed;
}

export function isAssumption(node: GraphNode): node is Assumption {
  return "field" in node;
}

export function assumptionsOf({ cells }: Catalogue): Assumption[] {
  return unique([format, title, ...withAncestors(cells).filter(isAssumption), published]);
}

/** Reads and checks a notebook. The edits come first, so that one can mend or complete what the file says. */
export function parseNotebook(
  source: string,
  file: string,
  catalogue: Catalogue,
  edits: readonly Edit[] = [],
): Notebook {
  const { cells } = catalogue;
  const written = splitFrontMatter(source, file);
  const settings = applyEdits(written.settings, edits);
  const assumptions = assumptionsOf(catalogue);
  const assumed = assume(settings, assumptions, (steps) => {
    const faulty = `${steps.join(".")}.`;
    const isEdited = edits.some(({ path }) => faulty.startsWith(`${path}.`) || `${path}.`.startsWith(faulty));
    return isEdited ? "--set" : written.placeOf(steps);
  });
  const body = parseBody(written.body, cells, (line) => `${file}, line ${line + written.linesAbove}`);
  return { title: assumed(title) ?? file.replace(/\.\w+$/, ""), body, cells, assumptions, settings, assumed };
}

/** The notebook under other settings. Throws if they are not valid. */
export function withSettings(notebook: Notebook, settings: Settings): Notebook {
  const assumed = assume(settings, notebook.assumptions);
  return { ...notebook, title: assumed(title) ?? notebook.title, settings, assumed };
}
