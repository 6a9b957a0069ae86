import { isEqual } from "../common/equal.js";
import { InputError } from "../common/errors.js";
import { unique } from "../common/lists.js";
import { type GraphNode, type Snapshot, withAncestors } from "../graph/node.js";
import type { Edit, Trial } from "../report/controls.js";
import type { Option, Topic } from "../report/forms.js";
import { markdown } from "../report/markdown.js";
import { type Assumption, type AssumptionValues, isAssumption, validateAssumptions } from "./assumption.js";
import { type Body, parseBody } from "./body.js";
import type { Cell } from "./cell.js";
import type { CutText } from "./cut-text.js";
import { editsInWords } from "./forms/edit-words.js";
import { format, splitFrontMatter, title } from "./front-matter.js";
import type { KeyUse } from "./idle-keys.js";
import { startingSettings } from "./lesson.js";
import { checkNotebookSize, checkOwnCells } from "./limits.js";
import { collectDefinitions, type OwnCellDefinition } from "./own-cells/definition.js";
import { createOwnCells, type Trust } from "./own-cells/index.js";
import { published } from "./published.js";
import { listedScenarios, type Scenario } from "./scenarios.js";
import { applyEdits, type Settings, type ShortForm } from "./settings.js";

/** The cells that a notebook may use, in the order of a full report. */
export interface Catalogue {
  readonly cells: readonly Cell[];
  /** The assumptions that describe the report and that no cell reads, so that an edit to one reruns nothing. */
  readonly descriptions?: readonly Assumption[];
  /** The conditions under which keys have an effect. A key that is set to none draws a note. */
  readonly keyUses?: readonly KeyUse[];
  /** Gives words to put first in a section, where the rest of the report bears on how it is to be read. */
  preface?(cell: Cell, snapshot: Snapshot): string | undefined;
  /** The keys that can be written in short, and that an edit may lead into even so. */
  readonly shortForms?: readonly ShortForm[];
  /** Lists what a study has of a topic, such as its ages, for a form to offer. */
  offer?(topic: Topic, snapshot: Snapshot): readonly Option[];
  /** The nodes that are computed when a control tries an edit, and how their outcomes are read. */
  readonly trial?: { readonly targets: readonly GraphNode[]; read(snapshot: Snapshot): Trial };
  /** What is wrong with assumptions that are each valid alone, if anything. */
  faultIn?(assumed: AssumptionValues): string | undefined;
}

/** The part of a notebook that comes from its body. */
interface BodyState {
  readonly body: Body;
  /** The catalogue's cells, and then the notebook's own. The list keeps its identity until their code changes. */
  readonly cells: readonly Cell[];
  readonly definitions: readonly OwnCellDefinition[];
  readonly trust: Trust;
}

/** The part of a notebook that comes from its front matter. */
interface SettingsState {
  readonly settings: Settings;
  readonly assumed: AssumptionValues;
  readonly scenarios: readonly Scenario[];
}

/** The part of a notebook that no edit changes. */
interface NotebookContext {
  readonly catalogue: Catalogue;
  readonly assumptions: readonly Assumption[];
  readonly cutTexts: readonly CutText[];
  /** Names a line of the body. */
  placeAt(line: number): string;
}

export interface Notebook extends NotebookContext, BodyState, SettingsState {
  readonly title: string;
}

export function listAssumptions({ cells, descriptions = [] }: Catalogue): Assumption[] {
  return unique([
    format,
    title,
    ...descriptions,
    ...withAncestors(cells).filter(isAssumption),
    listedScenarios,
    published,
  ]);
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
  const frontMatter = splitFrontMatter(source, file);
  const context = {
    catalogue,
    assumptions: listAssumptions(catalogue),
    cutTexts: frontMatter.cutTexts,
    placeAt: (line: number) => `${file}, line ${line + frontMatter.linesAbove}`,
  };
  const placeOf = (steps: readonly string[]): string => {
    const faulty = `${steps.join(".")}.`;
    const isEdited = edits.some(({ path }) => faulty.startsWith(`${path}.`) || `${path}.`.startsWith(faulty));
    return isEdited ? "--set" : frontMatter.placeOf(steps);
  };
  const checked = checkSettings(context, applyEdits(frontMatter.settings, edits, catalogue.shortForms), placeOf);
  for (const [index, { problem }] of checked.scenarios.entries())
    if (problem && edits.every(({ path }) => path.startsWith("scenarios")))
      throw new InputError(`${placeOf(["scenarios", String(index)])}: scenarios.${index}: ${problem}`);
  const notebook = {
    ...context,
    ...checked,
    ...readBody(context, frontMatter.body, trust),
    title: checked.assumed(title) ?? file.replace(/\.\w+$/, ""),
  };
  for (const step of notebook.body.parts.filter((part) => part.kind === "step"))
    checkSettings(
      context,
      startingSettings(step, checked.settings, catalogue.shortForms),
      () => `${step.place}, under ::: from`,
    );
  return notebook;
}

/** The notebook under other settings. Throws if they are not valid. */
export function withSettings(notebook: Notebook, settings: Settings): Notebook {
  const checked = checkSettings(notebook, settings, undefined, notebook);
  return { ...notebook, ...checked, title: checked.assumed(title) ?? notebook.title };
}

/** The notebook with other text below its front matter. Throws if that is not valid. */
export function withBody(notebook: Notebook, source: string, trust = notebook.trust): Notebook {
  checkNotebookSize(source.length, "The notebook");
  return { ...notebook, ...readBody(notebook, source, trust, notebook) };
}

function readBody(
  { catalogue, placeAt }: NotebookContext,
  source: string,
  trust: Trust,
  before?: BodyState,
): BodyState {
  const tokens = markdown.parse(source, {});
  const names = catalogue.cells.map(({ id }) => id);
  const definitions = collectDefinitions(tokens, names, ({ map }) => placeAt((map?.[0] ?? 0) + 1));
  checkOwnCells(definitions.length, placeAt(1));
  const isSame = before?.trust === trust && isEqual(before.definitions, definitions);
  const cells = isSame ? before.cells : [...catalogue.cells, ...createOwnCells(definitions, catalogue.cells, trust)];
  return { body: parseBody(source, tokens, cells, placeAt), cells, definitions, trust };
}

function checkSettings(
  { catalogue, assumptions }: NotebookContext,
  settings: Settings,
  placeOf?: (steps: readonly string[]) => string,
  earlier?: SettingsState,
): SettingsState {
  const check = (
    candidate: Settings,
    baseline: Pick<SettingsState, "settings" | "assumed"> | undefined,
    placeIn?: typeof placeOf,
  ): AssumptionValues => {
    const assumed = validateAssumptions(candidate, assumptions, placeIn, baseline);
    const fault = catalogue.faultIn?.(assumed);
    if (fault) throw new InputError([placeIn?.([]), fault].filter(Boolean).join(": "));
    return assumed;
  };
  const assumed = check(settings, earlier, placeOf);
  // An invalid scenario shows its error in its own column, and does not block the edit.
  const scenarios = (assumed(listedScenarios) ?? []).map((named): Scenario => {
    const words = editsInWords(named.edits, assumptions);
    try {
      const underScenario = check(applyEdits(settings, named.edits, catalogue.shortForms), { settings, assumed });
      return {
        ...named,
        words,
        problem: null,
        values: Object.fromEntries(assumptions.map((node) => [node.id, underScenario(node)])),
      };
    } catch (error) {
      if (error instanceof InputError) return { ...named, words, problem: error.message, values: {} };
      throw error;
    }
  });
  return { settings, assumed, scenarios };
}
