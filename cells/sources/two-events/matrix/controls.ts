import { unique } from "../../../../src/common/lists.js";
import { capitalize, countOf } from "../../../../src/common/words.js";
import type { BoundaryControl, Control, Edit, FieldControl } from "../../../../src/report/controls.js";
import {
  columnWords,
  type Events,
  type FishSet,
  listColumns,
  marginWith,
  type Side,
} from "../../../../src/tally/fish-set.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import { catchesAlong } from "../../../../src/tally/spans.js";
import { eventAtSide, type Strata } from "../../../../src/tally/strata.js";
import { DIVISION_KEYS, isShared, type StrataChoice } from "../../../../src/tally/strata-rule.js";
import { strata as strataAssumption } from "../../../common/strata.js";
import { areDividedAlike, editsForBreaks, editsToHoldOtherEvent, rulePath } from "./edits.js";

const SERIES_LABELS: Record<Side, string> = { release: "Marked", recovery: "Examined" };

/** One chart where both events share their breaks, and otherwise one for each event that has any. */
export function boundaryControls(choice: StrataChoice, division: BothStrata, events: Events): BoundaryControl[] {
  const charts: [Side, ...Side[]][] = areDividedAlike(choice, division)
    ? [["release", "recovery"]]
    : [["release"], ["recovery"]];
  return charts.flatMap((sides) =>
    boundaryControl(
      rulePath(choice, division, sides[0]),
      sides.length > 1 ? "strata" : `${sides[0]} strata`,
      division[sides[0]],
      sides.map((side) => ({
        label: SERIES_LABELS[side],
        fishSet: eventAtSide(events, side),
        lag: side === "recovery" ? choice.lag : undefined,
      })),
    ).map((control) => ({
      ...control,
      editsFor: (moved) => [...control.editsFor(moved), ...editsToHoldOtherEvent(choice, division, sides[0])],
    })),
  );
}

/**
 * A chart of the fish with draggable boundaries. There is none if the strata are categories, or a set of fish
 * lacks their column.
 */
export function boundaryControl(
  path: string,
  strataName: string,
  strata: Strata,
  fishSets: readonly { label: string; fishSet: FishSet; lag?: number | undefined }[],
): BoundaryControl[] {
  if (strata.kind === "categories") return [];
  const { by, scale, breaks } = strata.kind === "ordered" ? strata : { by: "date", scale: "date" as const, breaks: [] };
  const series = fishSets.map(({ label, fishSet, lag }) => {
    const margin = marginWith(fishSet, [by]);
    const bars = margin && !margin.unreadable?.has(by) ? catchesAlong(margin, by, scale) : [];
    if (!lag) return { label, bars };
    return {
      label: `${label}, drawn ${scale === "date" ? countOf(lag, "day") : lag} earlier`,
      bars: bars.map(({ first, last, count }) => ({ first: first - lag, last: last - lag, count })),
    };
  });
  if (series.some(({ bars }) => bars.length === 0)) return [];
  const subject = scale === "date" ? "Run timing: fish handled each day" : `Fish handled, by ${columnWords(by)}`;
  return [
    {
      kind: "boundaries",
      path: `${path}.breaks`,
      caption: `${subject}, and the boundaries of the ${strataName}.`,
      scale,
      series,
      breaks,
      editsFor: (moved) => editsForBreaks(path, by, scale, moved),
    },
  ];
}

/**
 * The controls of the keys under `strata`. `columns` is undefined for a study entered as a matrix, which can only
 * be pooled.
 */
export function ruleControls(choice: StrataChoice, columns: readonly string[] | undefined): Control[] {
  const by = choice.by ?? choice.release?.by ?? choice.recovery?.by;
  const isOrdered = by === "date" || choice.breaks !== undefined || choice.every !== undefined;
  return strataAssumption.controls.flatMap((control): FieldControl[] => {
    const key = control.path.slice("strata.".length) as keyof StrataChoice;
    if (key === "by") return columns ? [columnChoice(control, choice, columns)] : [];
    if (key === "lag" && (!isOrdered || by === "length")) return [];
    const way = DIVISION_KEYS.find((name) => name === key);
    if (!way) {
      // An event's own rule leaves nothing for a lag to shift.
      const isEventRule = key === "release" || key === "recovery";
      const alongWith = (value: unknown): Edit[] => (isEventRule && value ? [{ path: "strata.lag", value: null }] : []);
      return [{ ...control, alongWith, advanced: choice[key] === undefined }];
    }
    const alongWith = (value: unknown): Edit[] => {
      if (value !== null) return [{ path: "strata.by", value: by }, ...clearKeysExcept(way)];
      return choice[way] === undefined ? [] : clearDivision(by);
    };
    return [{ ...control, alongWith, advanced: way !== (isOrdered ? "every" : "levels") }];
  });
}

/** A shared control speaks for both events, so it also clears the rule of each. */
function clearKeysExcept(way?: (typeof DIVISION_KEYS)[number]): Edit[] {
  const keys = [
    ...DIVISION_KEYS.filter((other) => other !== way),
    ...(way === "every" ? [] : ["start"]),
    ...(way === "every" || way === "breaks" ? [] : ["lag"]),
    "release",
    "recovery",
  ];
  return keys.map((key) => ({ path: `strata.${key}`, value: null }));
}

// Dates are left in one stratum, since a stratum for every day would never have an estimate.
function clearDivision(by: unknown): Edit[] {
  return [...clearKeysExcept(), ...(by === "date" ? [{ path: "strata.breaks", value: [] }] : [])];
}

function columnChoice(control: FieldControl, choice: StrataChoice, columns: readonly string[]): FieldControl {
  const options = unique([...columns, ...(choice.by ? [choice.by] : [])]).map((value) => ({
    value,
    label: capitalize(columnWords(value)),
  }));
  const label = choice.by === undefined && !isShared(choice) ? "Each event as below" : "Nothing: one stratum";
  return {
    ...control,
    form: { kind: "choice", options: [{ value: "", label }, ...options] },
    alongWith: clearDivision,
  };
}

export function sharedColumns({ marks, examined }: Events): string[] {
  return listColumns(marks).filter((column) => column !== "tag" && listColumns(examined).includes(column));
}
