import { isEqual } from "../common/equal.js";
import { InputError } from "../common/errors.js";
import { unique } from "../common/lists.js";
import { withAncestors } from "../graph/node.js";
import type { Edit } from "../report/controls.js";
import { markdown } from "../report/markdown.js";
import { type Assumed, type Assumption, isAssumption, validateAssumptions } from "./assumption.js";
import { type Body, parseBody } from "./body.js";
import type { Cell } from "./cell.js";
import { format, splitFrontMatter, title } from "./front-matter.js";
import { startOf } from "./lesson.js";
import { checkNotebookSize, checkOwnCells } from "./limits.js";
import { definitionsIn, type OwnDefinition } from "./own-cells/definition.js";
import { ownCells, type Trust } from "./own-cells/index.js";
import { published } from "./published.js";
import { listedScenarios, type Scenario } from "./scenarios.js";
import { applyEdits, type Settings } from "./settings.js";

/** The cells that a notebook may use, in the order of a full report. */
export interface Catalogue {
  readonly cells: readonly Cell[];
  /** What is wrong with assumptions that are each valid alone, if anything. */
  faultIn?(assumed: Assumed): string | undefined;
}

/** What the body of a notebook settles. */
interface Written {
  readonly body: Body;
  /** The catalogue's, and then the notebook's own. It is the same list for as long as their code is. */
  readonly cells: readonly Cell[];
  readonly definitions: readonly OwnDefinition[];
  readonly trust: Trust;
}

/** What its front matter settles. */
interface Settled {
  readonly settings: Settings;
  readonly assumed: Assumed;
  readonly scenarios: readonly Scenario[];
}

interface Frame {
  readonly catalogue: Catalogue;
  readonly assumptions: readonly Assumption[];
  /** Names a line of the body. */
  placeAt(line: number): string;
}

export interface Notebook extends Frame, Written, Settled {
  readonly title: string;
}

export function assumptionsOf({ cells }: Catalogue): Assumption[] {
  return unique([format, title, ...withAncestors(cells).filter(isAssumption), listedScenarios, published]);
}

/** Reads and checks a notebook. The edits come first, so that one can mend or complete what the file says. */
export function parseNotebook(
  source: string,
  file: string,
  catalogue: Catalogue,
  edits: readonly Edit[] = [],
  trust: Trust = {},
): Notebook {
  checkNotebookSize(source.length, file);
  const written = splitFrontMatter(source, file);
  const frame = {
    catalogue,
    assumptions: assumptionsOf(catalogue),
    placeAt: (line: number) => `${file}, line ${line + written.linesAbove}`,
  };
  const placeOf = (steps: readonly string[]): string => {
    const faulty = `${steps.join(".")}.`;
    const isEdited = edits.some(({ path }) => faulty.startsWith(`${path}.`) || `${path}.`.startsWith(faulty));
    return isEdited ? "--set" : written.placeOf(steps);
  };
  const settled = settle(frame, applyEdits(written.settings, edits), placeOf);
  for (const [index, { problem }] of settled.scenarios.entries())
    if (problem && edits.every(({ path }) => path.startsWith("scenarios")))
      throw new InputError(`${placeOf(["scenarios", String(index)])}: scenarios.${index}: ${problem}`);
  const notebook = {
    ...frame,
    ...settled,
    ...write(frame, written.body, trust),
    title: settled.assumed(title) ?? file.replace(/\.\w+$/, ""),
  };
  for (const step of notebook.body.parts.filter((part) => part.kind === "step"))
    settle(frame, startOf(step, settled.settings), () => `${step.place}, under ::: from`);
  return notebook;
}

/** The notebook under other settings. Throws if they are not valid. */
export function withSettings(notebook: Notebook, settings: Settings): Notebook {
  const settled = settle(notebook, settings, undefined, notebook);
  return { ...notebook, ...settled, title: settled.assumed(title) ?? notebook.title };
}

/** The notebook with other text below its front matter. Throws if that is not valid. */
export function withBody(notebook: Notebook, source: string, trust = notebook.trust): Notebook {
  checkNotebookSize(source.length, "The notebook");
  return { ...notebook, ...write(notebook, source, trust, notebook) };
}

function write({ catalogue, placeAt }: Frame, source: string, trust: Trust, before?: Written): Written {
  const tokens = markdown.parse(source, {});
  const names = catalogue.cells.map(({ id }) => id);
  const definitions = definitionsIn(tokens, names, ({ map }) => placeAt((map?.[0] ?? 0) + 1));
  checkOwnCells(definitions.length, placeAt(1));
  const isSame = before?.trust === trust && isEqual(before.definitions, definitions);
  const cells = isSame ? before.cells : [...catalogue.cells, ...ownCells(definitions, catalogue.cells, trust)];
  return { body: parseBody(source, tokens, cells, placeAt), cells, definitions, trust };
}

function settle(
  { catalogue, assumptions }: Frame,
  settings: Settings,
  placeOf?: (steps: readonly string[]) => string,
  earlier?: Settled,
): Settled {
  const check = (
    own: Settings,
    like: Pick<Settled, "settings" | "assumed"> | undefined,
    placeIn?: typeof placeOf,
  ): Assumed => {
    const assumed = validateAssumptions(own, assumptions, placeIn, like);
    const fault = catalogue.faultIn?.(assumed);
    if (fault) throw new InputError([placeIn?.([]), fault].filter(Boolean).join(": "));
    return assumed;
  };
  const assumed = check(settings, earlier, placeOf);
  // One that an edit has put out of joint says so in its own column, and does not bar the edit.
  const scenarios = (assumed(listedScenarios) ?? []).map((named): Scenario => {
    try {
      const own = check(applyEdits(settings, named.edits), { settings, assumed });
      return { ...named, problem: null, values: Object.fromEntries(assumptions.map((node) => [node.id, own(node)])) };
    } catch (error) {
      if (error instanceof InputError) return { ...named, problem: error.message, values: {} };
      throw error;
    }
  });
  return { settings, assumed, scenarios };
}
