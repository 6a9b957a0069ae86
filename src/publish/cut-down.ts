import { isEqual } from "../common/equal.js";
import { InputError } from "../common/errors.js";
import { unique } from "../common/lists.js";
import type { Notebook } from "../notebook/notebook.js";
import type { Files } from "../read/source.js";
import { WatchedFiles } from "../read/usage.js";
import type { StepKind } from "../read/withheld-steps.js";
import { columnName } from "../tally/fish-set.js";
import { type Conclusions, conclusionsFrom, variantsOf } from "./conclusions.js";
import { type Extract, extractTable, TITLE } from "./extract.js";

export interface CutFiles extends Pick<Conclusions, "excluded" | "hasDataWarning"> {
  readonly files: Files;
  readonly extracts: ReadonlyMap<string, Extract>;
  /** The warnings about rows that only the whole files raise, without the cells that they quote. */
  readonly caveats: readonly string[];
  /** The other warnings that only the whole files raise, such as those about a workbook's formulas. */
  readonly fileWarnings: readonly string[];
}

/** A column that the reader does not know, or a title. */
interface Part {
  readonly path: string;
  readonly column: string;
}

interface Trial extends Pick<CutFiles, "files" | "extracts">, Conclusions {}

/**
 * The steps whose rows are withheld, in the order in which they are tried. A row that is coded drop, or holds no fish,
 * can still count for something, as when a later row is a copy of it.
 */
const STEPS: Record<"usual" | "allRows", readonly (readonly StepKind[])[]> = {
  usual: [
    ["layout", "where", "fish", "drop"],
    ["layout", "where", "fish"],
    ["layout", "where"],
  ],
  allRows: [["layout", "fish"], ["layout"]],
};

const ROWS_FLAGGED = /^[\d,]+ rows? ha[^:]*/;

const UNREAD = { problem: "This table was not used, and so is not in the published file." };

/**
 * Cuts the files down to what the report uses. It is computed both ways, and a column that the reader does not know is
 * kept only if a result or a warning would differ without it.
 */
export async function cutDown(notebook: Notebook, files: Files, allRows = false): Promise<CutFiles> {
  const watched = new WatchedFiles(files);
  const own = await conclusionsFrom(notebook, [], watched);
  if (own.fault) throw own.fault;
  const uses = [...watched.uses];
  const parts = unique(uses.map(({ path }) => path)).flatMap((path) => {
    const columns = uses.flatMap(({ table, ...use }) =>
      use.path === path && table ? table.headers.filter((header, at) => header && !table.known.includes(at)) : [],
    );
    return unique([TITLE, ...columns.map(columnName)]).map((column) => ({ path, column }));
  });
  // A scenario is computed only if it might name a column, and the columns that might be named are tried last.
  const isMentionedIn = (settings: unknown) => (part: Part) =>
    columnName(JSON.stringify(settings)).includes(part.column);
  const variants = variantsOf(notebook, (edits) => parts.some(isMentionedIn(edits)));
  const whole = variants.length > 0 ? await conclusionsFrom(notebook, variants, watched) : own;

  const tryKeeping = async (kept: readonly Part[], steps: readonly StepKind[]): Promise<Trial> => {
    const extracts = new Map(
      [...files].flatMap(([path, bytes]) => {
        const fileUses = uses.filter((use) => use.path === path);
        const keeps = (column: string) => kept.some((part) => part.path === path && part.column === column);
        return bytes instanceof Uint8Array && fileUses.length > 0
          ? [[path, extractTable(bytes, fileUses, { keeps, steps })] as const]
          : [];
      }),
    );
    const cut: Files = new Map([...files.keys()].map((path) => [path, extracts.get(path)?.bytes ?? UNREAD]));
    const isUncut = [...cut].every(([path, file]) => file === files.get(path));
    return { ...(isUncut ? whole : await conclusionsFrom(notebook, variants, cut)), files: cut, extracts };
  };
  const isAsGood = (trial: Trial, { warnings }: Conclusions): boolean =>
    isEqual(trial.results, whole.results) &&
    whole.warnings.every(
      (warning) => ROWS_FLAGGED.test(warning) || !warnings.includes(warning) || trial.warnings.includes(warning),
    );

  for (const steps of STEPS[allRows ? "allRows" : "usual"]) {
    const least = await tryKeeping([], steps);
    if (isAsGood(least, whole)) return withLostWarnings(least, whole);
    const most = await tryKeeping(parts, steps);
    if (!isAsGood(most, most)) continue;
    if (isAsGood(least, most)) return withLostWarnings(least, whole);
    let best = { kept: parts, trial: most };
    const prune = async (group: readonly Part[]): Promise<void> => {
      if (group.length === 0) return;
      const kept = best.kept.filter((part) => !group.includes(part));
      const trial = kept.length === 0 ? least : await tryKeeping(kept, steps);
      if (isAsGood(trial, most)) best = { kept, trial };
      else if (group.length > 1) for (const half of halves(group)) await prune(half);
    };
    const mentioned = parts.filter(isMentionedIn([notebook.settings, variants.map(({ settings }) => settings)]));
    await prune(parts.filter((part) => !mentioned.includes(part)));
    await prune(mentioned);
    return withLostWarnings(best.trial, whole);
  }
  throw new InputError(
    allRows
      ? "The tables cannot be cut down to their columns without changing a result. Take out what you would not publish, and build with --all-columns."
      : "The tables cannot be cut down without changing a result. Take out the rows that you would not publish, and build with --all-rows.",
  );
}

function halves<Item>(items: readonly Item[]): Item[][] {
  const middle = Math.ceil(items.length / 2);
  return [items.slice(0, middle), items.slice(middle)];
}

function withLostWarnings({ files, extracts, warnings }: Trial, whole: Conclusions): CutFiles {
  const flagged = (list: readonly string[]): string[] =>
    list.flatMap((warning) => ROWS_FLAGGED.exec(warning)?.[0] ?? []);
  return {
    files,
    extracts,
    excluded: whole.excluded,
    hasDataWarning: whole.hasDataWarning,
    caveats: flagged(whole.warnings).filter((opening) => !flagged(warnings).includes(opening)),
    fileWarnings: whole.warnings.filter((warning) => !ROWS_FLAGGED.test(warning) && !warnings.includes(warning)),
  };
}
