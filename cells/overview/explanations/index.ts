import { isPlainObject } from "../../../src/common/equal.js";
import { joinWords } from "../../../src/common/words.js";
import { type GraphNode, upstreamOf } from "../../../src/graph/node.js";
import { valueIn } from "../../../src/graph/snapshot.js";
import type { Cell } from "../../../src/notebook/cell.js";
import { files, type Report } from "../../../src/notebook/report.js";
import { sectionAt } from "../../../src/notebook/results.js";
import { describeConfidence, formatResult, isEstimate, type Style } from "../../../src/report/format.js";
import { intervalRule } from "../../common/assumptions.js";
import { ABUNDANCE } from "./abundance.js";
import { AERIAL } from "./aerial.js";
import { BIAS_TESTS } from "./bias-tests.js";
import { COMPOSITION } from "./composition.js";
import { COUNTS } from "./counts.js";
import { DARROCH } from "./darroch.js";
import { EGGS } from "./eggs.js";
import { MEAN_LENGTH } from "./mean-length.js";
import { nameOfResult } from "./names.js";
import { patternOf, resultAt, splitPart } from "./paths.js";
import { PERIODS } from "./periods.js";
import { SPAWNERS } from "./spawners.js";
import { createSubject, numberIn } from "./subject.js";
import { TAG_LOSS } from "./tag-loss.js";
import { TESTS } from "./tests.js";
import { type CountTable, type Input, NORMAL, type WorkedFormula, type Working } from "./working.js";

export { nameOfResult };

/** All that is said of one result. */
export interface Explanation {
  /** The path of the whole estimate or test, where only a part of it was asked for. */
  readonly path: string;
  readonly cell: Cell | undefined;
  readonly name: string;
  /** The value with its SE, and its interval, as the report writes them. */
  readonly text: string;
  readonly limits: string | undefined;
  readonly method: string;
  readonly formulas: readonly WorkedFormula[];
  readonly counts: CountTable | undefined;
  readonly details: readonly string[];
  readonly inputs: readonly Input[];
  /** Sentences on how the SE and the interval were got. */
  readonly uncertainty: string;
  readonly variance: WorkedFormula | undefined;
}

const EXPLAINERS = new Map(
  [
    COUNTS,
    TESTS,
    BIAS_TESTS,
    TAG_LOSS,
    DARROCH,
    ABUNDANCE,
    PERIODS,
    COMPOSITION,
    MEAN_LENGTH,
    SPAWNERS,
    EGGS,
    AERIAL,
  ].flatMap((link) => Object.entries(link)),
);

function work(report: Report, path: string): Working | undefined {
  const subject = createSubject(report, path, (other) => work(report, other));
  return resultAt(report, path) === undefined ? undefined : EXPLAINERS.get(patternOf(subject.path))?.(subject);
}

/** Lists the tables and sections that a cell reads, directly or through nodes that have no section. */
function sectionsRead(report: Report, cell: Cell): string[] {
  const nodes = new Set<GraphNode>(upstreamOf(cell));
  const cells = new Set<GraphNode>(report.notebook.cells);
  for (const node of nodes) if (!cells.has(node)) for (const input of upstreamOf(node)) nodes.add(input);
  const tables = nodes.has(files) ? ["the study's tables"] : [];
  const sections = report.sections.flatMap(({ cell, result }) =>
    nodes.has(cell) && result !== undefined ? `“${cell.title}”` : [],
  );
  return [...tables, ...sections];
}

/** Gives the short account of a result that has no working: where it comes from, or why there is none. */
function accountFor(report: Report, path: string): Working {
  const section = sectionAt(report, path);
  if (!section || resultAt(report, path) === undefined) return { method: "The report no longer has this result." };
  if (section.outcome.status === "pending") return { method: "This result is being computed." };
  if (section.outcome.status === "failed") return { method: section.notes[0]?.message ?? "" };
  const read = sectionsRead(report, section.cell);
  return {
    method: `This result comes from “${section.cell.title}”${read.length > 0 ? `, which reads ${joinWords(read)}` : ""}.`,
  };
}

/** Explains the result at a path by the values that the cells hold. `style` is that of the number that was asked about. */
export function explainResult(report: Report, asked: string, style?: Style): Explanation {
  const { whole: path } = splitPart(report, asked);
  const section = sectionAt(report, path);
  const result = resultAt(report, path) ?? null;
  const working =
    (section?.outcome.status === "done" && result !== null && work(report, path)) || accountFor(report, path);
  const rule = valueIn(report.snapshot, intervalRule);
  const value = numberIn(result);
  const { se = null, ci: [low] = [null] } = isEstimate(result) ? result : {};
  const shownStyle = path.endsWith(".proportion") ? "percent" : style;
  const interval = rule?.interval === "normal" && working.interval ? NORMAL : working.interval;
  const hasLimits = isPlainObject(result) && low !== null && se !== 0;
  return {
    path,
    cell: section?.cell,
    name: nameOfResult(report, path),
    text: formatResult(path, result, shownStyle) ?? "",
    limits:
      hasLimits && rule
        ? `${describeConfidence(rule.confidence)} interval ${formatResult(`${path}.ci`, result.ci, shownStyle)}`
        : undefined,
    method: working.method,
    formulas: [
      ...(working.formula && value !== undefined ? [{ ...working.formula, result: value }] : []),
      ...(working.conditions ?? []),
    ],
    counts: working.counts,
    details: working.details ?? [],
    inputs: (working.inputs ?? []).filter((input) => input !== undefined),
    uncertainty: se ? [working.error, interval].filter(Boolean).join(" ") : "",
    variance:
      se && working.variance
        ? { ...working.variance, symbol: String.raw`\mathrm{SE}^2`, result: se, isSquared: true }
        : undefined,
  };
}
