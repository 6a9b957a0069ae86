import { LEVELS, leastP, SURE } from "../../../cells/sources/two-events/pooling/call-for-strata.js";
import type { Notebook } from "../../notebook/notebook.js";
import { applyEdits, type Difference, isSettings, type Settings } from "../../notebook/settings.js";
import type { Files } from "../../read/source.js";
import type { Edit } from "../../report/controls.js";
import { fishIn } from "../../tally/fish-set.js";
import { describeClasses, describePlan, describePooling, LAST_RESORT } from "./describe.js";
import { examine, type Findings, type Freedom } from "./findings.js";
import { listPlans, type Plan } from "./plans.js";
import { prepareTrials, type TryEdits } from "./trial.js";

export const PROPOSED_KEYS = ["groups", "strata", "abundance"];

export interface Proposal {
  /** The keys to write. There are none if the fish are to be pooled. */
  readonly settings: Settings;
  /** What is proposed and why, for the notebook and the terminal. */
  readonly reason: string;
  /** The same in brief, for the page. There is none if the fish are pooled. */
  readonly notice?: string;
}

const POOLED: Plan = { edits: [], groupsFor: [] };
const MOST_PLANS_TRIED = 4;

/** With more recaptures than this a plan's warning is seldom chance, so the first plan that computes is enough. */
const MANY_RECAPTURES = 500;

/** Proposes strata and groups for a notebook of two events, as far as its own keys leave that open. */
export function propose(notebook: Notebook, files: Files): Proposal | undefined {
  const freedom = findFreedom(notebook.settings);
  if (!freedom.mayStratify && !freedom.mayGroup) return undefined;
  const tryEdits = prepareTrials(notebook, files);
  const { events, classColumns } = tryEdits([]);
  if (!events) return undefined;
  if (freedom.mayGroup && classColumns.length > 0) {
    const edits = [
      { path: "groups", value: { by: classColumns.length > 1 ? [...classColumns] : classColumns.join() } },
    ];
    const { estimator, groups } = tryEdits(edits);
    const haveRecaptures = groups.every(({ fish }) => fish.events && fishIn(fish.events.recaptures) > 0);
    if (estimator && haveRecaptures) return { settings: applyEdits({}, edits), ...describeClasses(classColumns) };
  }
  const findings = examine(events, freedom, tryEdits);
  const mostTried = fishIn(events.recaptures) > MANY_RECAPTURES ? 1 : MOST_PLANS_TRIED;
  const plan = choosePlan(listPlans(events, findings, freedom, tryEdits), findings, tryEdits, mostTried);
  if (plan === POOLED) return { settings: {}, reason: describePooling(findings) };
  if (plan) return { settings: applyEdits({}, plan.edits), ...describePlan(plan, tryEdits(plan.edits), tryEdits([])) };
  const mayPool = freedom.mayNameEstimator && freedom.mayStratify && freedom.mayGroup;
  return mayPool && tryEdits([{ path: "abundance", value: LAST_RESORT.settings.abundance }]).estimator
    ? LAST_RESORT
    : undefined;
}

/** A key that the user has set, or has cleared, is not proposed. Nor is anything that would defeat it. */
function findFreedom(settings: Settings): Freedom {
  const keysUnder = (key: string): string[] => Object.keys(isSettings(settings[key]) ? settings[key] : {});
  const { abundance, data } = settings;
  const estimator = isSettings(abundance) ? abundance.estimator : undefined;
  const isSettled =
    estimator === "chapman" ||
    estimator === "bailey" ||
    "runSize" in settings ||
    (isSettings(data) && "matrix" in data);
  return {
    mayStratify: !isSettled && !("strata" in settings) && !keysUnder("darroch").includes("share"),
    mayGroup: !isSettled && (!("groups" in settings) || keysUnder("groups").join() === "unmeasured"),
    mayNameEstimator: estimator === undefined && abundance !== null,
  };
}

/**
 * Takes the first plan that gives an estimate and draws no warning of its own. A warning is the lesser evil only if
 * the plans without one would leave a plain finding unanswered.
 */
function choosePlan(
  plans: Iterable<Plan>,
  { strata, selections }: Findings,
  tryEdits: TryEdits,
  mostTried: number,
): Plan | undefined {
  const known = new Set(tryEdits([]).warnings);
  const occasionP = Math.min(...strata.map(({ evidence }) => leastP(evidence)));
  // A warning within a group is itself a sign of selection, and so no reason to go back to pooling.
  const [leading] = selections;
  const mustGroup = leading !== undefined && leading.p < Math.max(LEVELS.plain, Math.min(LEVELS.occasion, occasionP));
  const neglect = ({ strataFor, groupsFor, explainsOccasions }: Plan): number =>
    Number(occasionP < SURE && !strataFor && !explainsOccasions) +
    Number(mustGroup && !groupsFor.some(({ by }) => by === leading.by));
  let best: { plan: Plan; faults: number } | undefined;
  const consider = (plan: Plan): void => {
    if (best && 2 * neglect(plan) >= best.faults) return;
    const { estimator, warnings } = tryEdits(plan.edits);
    const faults = 2 * neglect(plan) + Number(warnings.some((warning) => !known.has(warning)));
    if (estimator && faults < (best?.faults ?? Infinity)) best = { plan, faults };
  };
  let tried = 0;
  for (const plan of plans) {
    consider(plan);
    if (best?.faults === 0 || (best && ++tried >= mostTried)) break;
  }
  consider(POOLED);
  return best?.plan;
}

/**
 * The edits that take a user's changes to a new draft of the same study. An edit to part of a proposal may not fit the
 * next one, so the proposed keys then go whole.
 */
export function editsToCarry(changes: readonly Difference[], settings: Settings): Edit[] {
  const edits = changes.map(({ path, after }) => ({ path, value: after }));
  const others = edits.filter(({ path }) => !PROPOSED_KEYS.includes(path.split(".")[0] ?? ""));
  if (others.length === edits.length) return edits;
  return [...others, ...proposedKeysOf(settings)];
}

/** Lists the edits that set each key of a proposal as these settings have it. */
export function proposedKeysOf(settings: Settings): Edit[] {
  return PROPOSED_KEYS.map((path) => ({ path, value: settings[path] ?? null }));
}
