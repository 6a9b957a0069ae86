import type { WarningCode } from "../../../src/common/note-codes.js";
import type { Snapshot } from "../../../src/graph/node.js";
import { valueIn } from "../../../src/graph/snapshot.js";
import type { Cell } from "../../../src/notebook/cell.js";
import type { Report } from "../../../src/notebook/report.js";
import type { Action } from "../../../src/report/blocks.js";
import type { Edit } from "../../../src/report/controls.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { outside } from "../../checks/movement/outside-recoveries/index.js";
import { tagRetention } from "../../checks/tags/retention/index.js";
import { listScopes, type Scope } from "./scopes.js";
import { poolStrata, splitBySex, splitBySize, stratify, stratifyToTest, useStratifiedEstimate } from "./stratifying.js";
import type { Subject } from "./titles.js";
import type { ControlLink } from "./verdict.js";

/** What a remedy is sought for: a doubt, the bar to an estimate, or the lack of a test. */
export interface Trouble {
  readonly code?: WarningCode;
  readonly cell?: Cell | undefined;
  readonly message?: string;
  readonly untested?: Subject;
  readonly key?: string;
  readonly group?: string | undefined;
}

/** Proposes actions, best first. `whole` is the report's own snapshot, and the scope is that of the fish in doubt. */
type Propose = (scope: Scope, whole: Snapshot, trouble: Trouble) => Action[];

function set(label: string, description: string, ...edits: Edit[]): Propose {
  return () => [{ label, description, edits }];
}

const removeKey: Propose = (_scope, _whole, { key }) =>
  key ? [{ label: "Remove the setting", description: "Without the setting", edits: [{ path: key, value: null }] }] : [];

function allowFor(label: string, name: string, share: KnownEstimate | null | undefined): Action[] {
  if (!share) return [];
  const [value, se] = [share.value, share.se ?? 0].map((number) => Number(number.toPrecision(3)));
  return [
    { label, description: "With that allowed for", edits: [{ path: `allowances.${name}`, value: { value, se } }] },
  ];
}

const letTestsChooseSample = set("Use the unbiased event", "With the composition from the event that the tests allow", {
  path: "composition.from",
  value: null,
});

const PROPOSALS: { readonly [Code in WarningCode]?: Propose } = {
  "length-case-iv": splitBySize,
  "length-signs-in-both-events": splitBySize,
  "length-selective-event-unknown": splitBySize,
  "sex-case-iv": splitBySex,
  "sex-signs-in-both-events": splitBySex,
  "sex-selective-event-unknown": splitBySex,
  "misjudged-sex": splitBySex,
  "misjudged-sex-groups": splitBySex,
  "length-case-iv-when-pooled": useStratifiedEstimate,
  "sex-case-iv-when-pooled": useStratifiedEstimate,
  "pooled-despite-tests": useStratifiedEstimate,
  "uneven-capture": stratify,
  "inadmissible-darroch": poolStrata,
  "weak-darroch": poolStrata,
  "doubtful-stratified-fit": poolStrata,
  "imprecise-estimate": poolStrata,
  "selective-sample": letTestsChooseSample,
  "misjudged-sex-composition": letTestsChooseSample,
  "sample-passed-over": letTestsChooseSample,
  "unweighted-strata": set("Weight by stratum", "Weighted by stratum", { path: "composition.weighting", value: null }),
  "lengths-changed": set("Correct the lengths", "With the lengths corrected by regression", {
    path: "growth.correction",
    value: "regression",
  }),
  "recaptures-change-group": set("Use lengths at release", "With each recapture at its length at release", {
    path: "recaptureLength",
    value: "release",
  }),
  "tag-loss-not-allowed-for": (_, whole) =>
    allowFor("Allow for tag loss", "tagLoss", valueIn(whole, tagRetention)?.proportion),
  "marks-left-river": (_, whole) =>
    allowFor("Allow for fish that left", "leftRiver", valueIn(whole, outside)?.proportion),
  "tag-loss-counted-twice": removeKey,
  "idle-key": removeKey,
  "idle-correction": removeKey,
};

export function mayHaveRemedy({ code, untested }: Trouble): boolean {
  return untested === "time" || (code !== undefined && code in PROPOSALS);
}

/** Tells whether the same actions would be proposed for two troubles, so that the second need not offer them again. */
export function shareRemedies(a: Trouble, b: Trouble): boolean {
  return a.group === b.group && a.key === b.key && (a.code && PROPOSALS[a.code]) === (b.code && PROPOSALS[b.code]);
}

/** Lists the edits that may mend a trouble. None has been tried yet. */
export function proposeActions(report: Report, trouble: Trouble): Action[] {
  if (trouble.untested === "time") return stratifyToTest(report);
  const whole = report.snapshot;
  const scope = listScopes(whole).find(({ group }) => group?.name === trouble.group) ?? {
    group: undefined,
    snapshot: whole,
  };
  return (trouble.code && PROPOSALS[trouble.code]?.(scope, whole, trouble)) ?? [];
}

const CHOOSE_GROUPS = { label: "Choose groups", path: "groups.by" };

const CONTROLS: { readonly [Code in WarningCode]?: ControlLink } = {
  "length-case-iv": CHOOSE_GROUPS,
  "length-signs-in-both-events": CHOOSE_GROUPS,
  "sex-case-iv": CHOOSE_GROUPS,
  "sex-signs-in-both-events": CHOOSE_GROUPS,
  "ungrouped-fish": { label: "Choose how they count", path: "groups.unmeasured" },
  "one-curve-for-gears": { label: "Name the gear", path: "selectivity.gear" },
  "residual-bias": { label: "Choose another method", path: "selectivity.method" },
  "unknown-survey-year": { label: "Name the year", path: "aerial.year" },
  "other-survey-year": { label: "Change the year", path: "aerial.year" },
  "days-without-sets": { label: "Change the last day", path: "prediction.to" },
  "statistic-grows-with-days": { label: "Choose a rate", path: "effort.statistic" },
  "sets-of-other-dates": { label: "Choose the sizes", path: "periods.sizes" },
  "sample-above-run": { label: "Widen the precision", path: "planning.ages.within" },
};

/** Finds the control of a value that only the analyst can give. */
export function findControl({ code, key }: Trouble): ControlLink | undefined {
  return code === "allowance-without-se" ? { label: "Give its SE", path: `${key}.se` } : code && CONTROLS[code];
}
