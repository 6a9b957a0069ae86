import { valueAt } from "../../../../src/common/paths.js";
import { FEWEST_RECAPTURES } from "../../../../src/methods/two-events/chapman.js";
import { SIDES } from "../../../../src/methods/two-events/counts.js";
import { differences, toSetting } from "../../../../src/notebook/settings.js";
import type { Offer, Preset, PresetsControl } from "../../../../src/report/controls.js";
import { columnWords, type Side } from "../../../../src/tally/fish-set.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import { eventAtSide, type Strata } from "../../../../src/tally/strata.js";
import { ruleFor, type StrataChoice } from "../../../../src/tally/strata-rule.js";
import { eventSeries } from "./charts.js";
import { pooledChoice } from "./edits.js";
import { occasionColumns, WEEKLY, weeklyRule } from "./preset-rules.js";
import {
  type Candidate,
  type DividedEvents,
  firstThatLosesNothing,
  firstWithEstimate,
  isUndivided,
  namedEstimator,
  replaceStrata,
  type Scope,
} from "./scope.js";
import { overlapInTime } from "./series.js";
import { offerSuggestion } from "./suggestion.js";
import { withThinStrataJoined } from "./thin-strata.js";

/** The division is undefined if the rule in force cannot be followed. A preset is then a way out. */
type Study = Omit<DividedEvents, "division"> & { readonly division: BothStrata | undefined };

export function strataPresets(study: Study, scope: Scope): PresetsControl {
  const { events, strata, division } = study;
  const dated = SIDES.filter((side) => eventSeries(study, side));
  const columnsAt = (side: Side): readonly string[] => occasionColumns(eventAtSide(events, side));
  const byColumn = [...new Set(SIDES.flatMap(columnsAt))].map((column) =>
    columnPreset(
      column,
      SIDES.filter((side) => columnsAt(side).includes(column)),
      study,
      scope,
    ),
  );
  const none = {
    label: "None",
    isInForce: Boolean(division && isUndivided(division)),
    offer: () => offerNone(study, scope),
  };
  const weekly = {
    label: "Weekly",
    isInForce: dated.every(
      (side) => ruleFor(strata, side).by === "date" && ruleFor(strata, side).every === WEEKLY.every,
    ),
    offer: () => offerWeeks(dated, study, scope),
  };
  const suggest = { label: "Suggest", isInForce: false, offer: () => offerSuggestion(events, scope) };
  const ways = [...(dated.length > 0 ? [weekly] : []), ...byColumn];
  return {
    kind: "presets",
    path: `${scope.prefix}strata`,
    label: "Strata",
    value: strata,
    presets: ways.length > 0 ? [none, ...ways, suggest] : [],
  };
}

function offerNone({ strata, division }: Study, scope: Scope): Offer {
  // A group with no rule would take the notebook's strata, so its own are pooled into one.
  const inherits =
    scope.prefix !== "" &&
    differences(null, toSetting(valueAt(scope.trials.settingsUnder([]), "strata"), "strata")).length > 0;
  const asOne = ({ labels }: Strata): number[] => labels.map(() => 0);
  const none =
    inherits && division
      ? pooledChoice(strata, division, { release: asOne(division.release), recovery: asOne(division.recovery) })
      : null;
  if (namedEstimator(scope) !== "darroch")
    return firstThatLosesNothing([{ edits: replaceStrata(scope, none) }], scope.trials);
  const edits = replaceStrata(scope, none, { path: "abundance", value: { estimator: "auto" } });
  const remark = "Darroch's estimator needs strata, so the tests now choose the estimator.";
  return firstThatLosesNothing([{ edits, remark }], scope.trials);
}

function offerJoined(
  choices: readonly StrataChoice[],
  sides: readonly Side[],
  noun: string,
  { events }: Study,
  scope: Scope,
  unjoined?: StrataChoice,
): Offer {
  function* candidates(): Generator<Candidate> {
    for (const each of choices)
      for (const { choice, fewest } of withThinStrataJoined(events, each, sides)) {
        if (fewest === undefined && unjoined) yield { edits: replaceStrata(scope, unjoined) };
        const remark =
          fewest && `Neighbouring ${noun} are joined, so that each stratum has at least ${fewest} recaptures.`;
        yield { edits: replaceStrata(scope, choice), remark: remark || undefined };
      }
  }
  const tooFew = `These ${noun} do not make two strata with ${FEWEST_RECAPTURES} recaptures in each.`;
  return firstWithEstimate(candidates(), scope.trials, tooFew);
}

function offerWeeks(dated: readonly Side[], study: Study, scope: Scope): Offer {
  const { lag } = study.strata;
  const [release, recovery] = SIDES.map((side) => eventSeries(study, side));
  if (release && recovery && (lag !== undefined || overlapInTime(release, recovery))) {
    const choice = { ...weeklyRule(release), lag };
    return offerJoined([choice], SIDES, "weeks", study, scope, { ...WEEKLY, lag });
  }
  const choice = { release: release && weeklyRule(release), recovery: recovery && weeklyRule(recovery) };
  return offerJoined([choice], dated, "weeks", study, scope);
}

/** An event that lacks the column keeps the strata that it has, if they leave an estimate. */
function columnPreset(by: string, sides: readonly Side[], study: Study, scope: Scope): Preset {
  const { strata, division } = study;
  const listChoices = (): StrataChoice[] => {
    if (sides.length > 1) return [{ by }];
    const own = Object.fromEntries(sides.map((side) => [side, { by }]));
    if (!division || isUndivided(division)) return [own];
    const apart = (side: Side): number[] => [...division[side].labels.keys()];
    return [
      {
        ...pooledChoice({ release: ruleFor(strata, "release"), recovery: ruleFor(strata, "recovery") }, division, {
          release: apart("release"),
          recovery: apart("recovery"),
        }),
        ...own,
      },
      own,
    ];
  };
  const header = valueAt(
    scope.trials.settingsUnder([]),
    `data.${sides.includes("recovery") ? "examined" : "marks"}.columns.${by}`,
  );
  const name = typeof header === "string" && /^[a-z ]{1,16}$/i.test(header) ? header.toLowerCase() : columnWords(by);
  return {
    label: `By ${name}`,
    isInForce: sides.every(
      (side) => division?.[side].kind === "categories" && division[side].by === by && division[side].labels.length > 1,
    ),
    offer: () => offerJoined(listChoices(), sides, `strata by ${name}`, study, scope),
  };
}
