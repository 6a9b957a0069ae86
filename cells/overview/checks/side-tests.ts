import type { WarningCode } from "../../../src/common/note-codes.js";
import { formatPercent } from "../../../src/common/numbers.js";
import type { Snapshot } from "../../../src/graph/node.js";
import { valueIn } from "../../../src/graph/snapshot.js";
import type { Cell } from "../../../src/notebook/cell.js";
import { describeP } from "../../../src/report/format.js";
import { bankMixing } from "../../checks/movement/bank-mixing/index.js";
import { upstream } from "../../checks/movement/upstream-marks/index.js";
import { recoverySources } from "../../checks/sampling/recovery-sources/index.js";
import { handling, listFindings } from "../../checks/tags/handling/index.js";
import { independentCounts } from "../../checks/totals/independent-counts/index.js";
import { alpha } from "../../common/assumptions.js";
import { tallies } from "../../sources/two-events/tallies/index.js";
import { keepsApart, listScopes } from "./scopes.js";
import {
  ALLOWED_FOR,
  describeWeakness,
  FEWEST_FOR_A_TEST,
  joinVerdicts,
  PASSED,
  UNTESTED,
  type Verdict,
  WEAK,
} from "./verdict.js";

/** A study may make many of these tests, and at the notebook's level sound data would often fail one. */
const PLAIN_LEVEL = 0.01;

/** An estimate that is less precise would agree with counts that differed from it by a third. */
const GREATEST_TELLING_CV = 0.15;

interface SideTest {
  readonly cell: Cell;
  readonly code: WarningCode;
  /** The P-values of its tests. None means that no test could be made. */
  readonly pValues: readonly (number | undefined)[];
  /** What a rejection shows, to complete "There is no sign that". */
  readonly fault: string;
  readonly consequence: string;
  /** The column whose strata or groups would allow for the fault. */
  readonly column?: string | null;
}

function judgeTest(snapshot: Snapshot, { cell, code, pValues, fault, consequence, column }: SideTest): Verdict {
  const made = pValues.filter((p) => p !== undefined);
  if (made.length === 0) return { ...UNTESTED, cell, evidence: `The data allow no test of whether ${fault}.` };
  const least = Math.min(...made);
  const p = made.length > 1 ? `the least of ${made.length} tests has ${describeP(least)}` : describeP(least);
  const level = valueIn(snapshot, alpha) ?? 0;
  if (least >= level) {
    const evidence = `There is no sign that ${fault} (${p}).`;
    const recaptured = valueIn(snapshot, tallies)?.recaptured ?? Infinity;
    return recaptured < FEWEST_FOR_A_TEST
      ? { ...WEAK, cell, evidence: `${evidence} ${describeWeakness(recaptured)}` }
      : { ...PASSED, cell, evidence };
  }
  const found = `The data show that ${fault} (${p}).`;
  if (column && listScopes(snapshot).every((scope) => keepsApart(scope, column)))
    return { ...ALLOWED_FOR, cell, evidence: `${found} The estimate keeps them apart.` };
  return least * made.length < PLAIN_LEVEL
    ? { ...UNTESTED, cell, evidence: "", against: [{ code, cell, message: `${found} ${consequence}` }] }
    : { status: "untested", word: "unclear", cell, evidence: `There is a slight sign that ${fault} (${p}).` };
}

export function judgeMixing(snapshot: Snapshot): Verdict | undefined {
  const [banks, sources, sites] = [
    valueIn(snapshot, bankMixing),
    valueIn(snapshot, recoverySources),
    valueIn(snapshot, upstream),
  ];
  const tests: (SideTest | undefined)[] = [
    banks && {
      cell: bankMixing,
      code: "banks-not-mixed",
      pValues: [banks.independence?.p, banks.association?.p],
      fault: "marked fish keep to their bank",
      consequence: "That biases the estimate if the banks also differ in the shares that are marked and examined.",
      column: "bank",
    },
    sources && {
      cell: recoverySources,
      code: "recovery-sources-differ",
      pValues: [sources.test?.p],
      fault: "the sources of recovery differ in their marked share",
      consequence: "Unless they sampled different days, one may miss marks or meet other fish.",
      column: sources.by,
    },
    sites && {
      cell: upstream,
      code: "marks-change-upstream",
      pValues: [sites.test?.p],
      fault: "the marked share changes with the distance upstream",
      consequence: "The stocks may have been marked unevenly, or marked fish may have died on the way.",
    },
  ];
  return joinVerdicts(tests.flatMap((test) => (test ? judgeTest(snapshot, test) : [])));
}

export function judgeHandling(snapshot: Snapshot): Verdict | undefined {
  const findings = valueIn(snapshot, handling)?.sites.flatMap(listFindings);
  if (!findings) return undefined;
  const level = valueIn(snapshot, alpha) ?? 0;
  const isHarm = findings.some((finding) => finding.isHarm && finding.p < level);
  return judgeTest(snapshot, {
    cell: handling,
    code: "handling-matters",
    pValues: findings.map(({ p }) => p),
    fault: isHarm ? "the fish handled most fared worse" : "a fish's recovery depends on its handling",
    consequence: isHarm
      ? "If the harm is done before the second event, the estimate is too high."
      : "The marks were not alike, so the estimate may be biased.",
  });
}

export function judgeCounts(snapshot: Snapshot): Verdict | undefined {
  const counts = valueIn(snapshot, independentCounts);
  if (!counts) return undefined;
  const { difference, test, ours } = counts;
  const verdict = judgeTest(snapshot, {
    cell: independentCounts,
    code: "counts-disagree",
    pValues: [test?.p],
    fault: "the estimate and the independent counts differ by more than chance",
    consequence: "One of them is biased, or they are not of the same fish.",
  });
  const gap = `The estimate is ${formatPercent(Math.abs(difference), 0)} ${difference < 0 ? "below" : "above"} the counts.`;
  const evidence = `${gap} ${verdict.evidence}`.trim();
  const cv = (ours.se ?? 0) / ours.value;
  return verdict.status === "passed" && cv > GREATEST_TELLING_CV
    ? {
        ...verdict,
        ...WEAK,
        evidence: `${evidence} With a CV of ${formatPercent(cv, 0)}, a large bias could go unseen.`,
      }
    : { ...verdict, evidence };
}
