import { groups as gather } from "d3";
import { unique } from "../../../src/common/lists.js";
import { joinWords } from "../../../src/common/words.js";
import type { Snapshot } from "../../../src/graph/node.js";
import { valueIn } from "../../../src/graph/snapshot.js";
import { describeP } from "../../../src/report/format.js";
import { FISH_TRAITS, isRecorded } from "../../../src/tally/fish-set.js";
import { alpha } from "../../common/assumptions.js";
import { events } from "../../data/tables/index.js";
import { consistency } from "../../sources/two-events/consistency/index.js";
import { HYPOTHESES } from "../../sources/two-events/consistency/verdicts.js";
import { groups } from "../../sources/two-events/groups/index.js";
import { matrix } from "../../sources/two-events/matrix/index.js";
import { OCCASIONS } from "../../sources/two-events/pooling/occasions.js";
import { type BIAS_TRAITS, samplingBias } from "../../sources/two-events/sampling-bias/index.js";
import { tallies } from "../../sources/two-events/tallies/index.js";
import { isStratified, keepsApart, listScopes, type Scope, strataColumns } from "./scopes.js";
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

type Trait = (typeof BIAS_TRAITS)[number];

/** Strata by these columns say nothing of when or where the fish were caught. */
const NO_OCCASIONS = [...FISH_TRAITS, "size", "gear", "mesh"];

/** Judges each group apart, since each has its own tests. Groups with the same evidence share its sentence. */
function judgeEach(snapshot: Snapshot, judge: (scope: Scope) => Verdict): Verdict | undefined {
  const scopes = listScopes(snapshot);
  const judged = scopes.map((scope) => ({ name: scope.group?.name ?? "", verdict: judge(scope) }));
  const alike = gather(judged, ({ verdict }) => verdict.evidence).map(([, same]) => same);
  return joinVerdicts(
    alike.flatMap((same) =>
      same.slice(0, 1).map(({ verdict }) => {
        if (!scopes[0]?.group) return verdict;
        const names = joinWords(same.map(({ name }) => name));
        const lead = alike.length > 1 ? `${same.length > 1 ? "Groups" : "Group"} ${names}: ` : "";
        return {
          ...verdict,
          evidence: lead + verdict.evidence,
          ...(verdict.cell && verdict.cell !== matrix && { cell: groups }),
        };
      }),
    ),
  );
}

export function judgeTime(snapshot: Snapshot): Verdict | undefined {
  const fish = valueIn(snapshot, events);
  const hasOccasions = fish && OCCASIONS.some((by) => isRecorded(fish.marks, by) || isRecorded(fish.examined, by));
  return judgeEach(snapshot, (scope) => {
    const columns = unique(strataColumns(scope)).filter((by) => !NO_OCCASIONS.includes(by));
    if (columns.length > 0 || !valueIn(scope.snapshot, consistency)) return judgeConsistency(scope, columns);
    return hasOccasions
      ? {
          ...UNTESTED,
          cell: matrix,
          evidence: "There are no strata by date or site, so the conditions for pooling are assumed.",
        }
      : { ...UNTESTED, evidence: "The fish have no dates or sites, so the conditions for pooling cannot be tested." };
  });
}

function judgeConsistency(scope: Scope, columns: readonly string[]): Verdict {
  const tests = valueIn(scope.snapshot, consistency);
  const level = valueIn(scope.snapshot, alpha) ?? 0;
  const made = HYPOTHESES.flatMap(({ name, words }) => {
    const p = tests?.[name]?.p;
    return p === undefined ? [] : [{ isRejected: p < level, text: `${words} (${describeP(p)})` }];
  });
  if (made.length === 0) return { ...UNTESTED, cell: matrix, evidence: "These strata allow no test of consistency." };
  const [rejected = "", standing = ""] = [true, false].map((outcome) =>
    joinWords(
      made.filter(({ isRejected }) => isRejected === outcome).map(({ text }) => text),
      outcome ? "and" : "or",
    ),
  );
  const by = columns.every((column) => OCCASIONS.some((occasion) => occasion === column))
    ? ` by ${joinWords(columns)}`
    : "";
  const found = `The tests${by} ${[rejected && `reject ${rejected}`, standing && `do not reject ${standing}`].filter(Boolean).join(", but ")}.`;
  const cell = consistency;
  if (isStratified(scope))
    return { ...ALLOWED_FOR, cell, evidence: `${found} The stratified estimate needs none of these conditions.` };
  if (!standing) return { ...UNTESTED, cell, evidence: found };
  const recaptured = valueIn(scope.snapshot, tallies)?.recaptured ?? 0;
  return recaptured < FEWEST_FOR_A_TEST
    ? { ...WEAK, cell, evidence: `${found} ${describeWeakness(recaptured)}` }
    : { ...PASSED, cell, evidence: `${found} One such condition is enough for pooling.` };
}

export function judgeTrait(snapshot: Snapshot, trait: Trait): Verdict | undefined {
  const scopes = listScopes(snapshot);
  // Tables of counts may give a class of size in place of a length.
  const columns = trait === "length" ? [trait, "size"] : [trait];
  if (!scopes.every((scope) => columns.some((column) => keepsApart(scope, column))))
    return judgeEach(snapshot, (scope) => judgeCase(scope.snapshot, trait));
  const together = describeTests(snapshot, trait);
  const apart = `The ${trait === "sex" ? "sexes" : "sizes"} are estimated apart, which allows for a difference between them.`;
  return {
    ...ALLOWED_FOR,
    cell: together ? samplingBias : groups,
    evidence: [together, apart].filter(Boolean).join(" "),
  };
}

function judgeCase(snapshot: Snapshot, trait: Trait): Verdict {
  const outcome = snapshot(samplingBias);
  const bias = valueIn(snapshot, samplingBias)?.[trait];
  const found = describeTests(snapshot, trait);
  const cell = samplingBias;
  if (!bias && outcome.status !== "failed")
    return { ...UNTESTED, evidence: `Neither event recorded the ${trait} of its fish, so this cannot be tested.` };
  if (!bias || !found)
    return {
      ...UNTESTED,
      cell,
      evidence: `The tests of ${trait} cannot all be made. They need the ${trait} of marked, examined and recaptured fish${trait === "sex" ? ", with both sexes among them" : ""}.`,
    };
  if (bias.case === "IV") return { ...UNTESTED, cell, evidence: found };
  const { recaptured } = bias.counts;
  const tested = typeof recaptured === "number" ? recaptured : recaptured.F + recaptured.M;
  if (tested < FEWEST_FOR_A_TEST) return { ...WEAK, cell, evidence: `${found} ${describeWeakness(tested)}` };
  return bias.case === "I"
    ? { ...PASSED, cell, evidence: found }
    : { status: "passed", word: "one event", cell, evidence: `${found} One even event is enough for the abundance.` };
}

const SELECTIVE = { I: "neither event", II: "only the second event", III: "only the first event", IV: "both events" };

function describeTests(snapshot: Snapshot, trait: Trait): string | undefined {
  const bias = valueIn(snapshot, samplingBias)?.[trait];
  const within = bias?.decidedBy === "strata" ? bias.withinStrata : null;
  const { examinedVsRecaptured: first, markedVsRecaptured: second } = within ?? bias ?? {};
  if (!bias?.case || !first || !second) return undefined;
  return `The tests${within ? " within strata" : ""} find ${SELECTIVE[bias.case]} selective for ${trait} (Case ${bias.case}: ${describeP(first.p)} for the first, ${describeP(second.p)} for the second).`;
}
