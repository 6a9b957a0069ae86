import { unique } from "../../src/common/lists.js";
import { capitalize } from "../../src/common/words.js";
import type { BoundaryControl, Control, Edit, FieldControl } from "../../src/report/controls.js";
import type { BothStrata } from "../../src/tally/recapture-matrix.js";
import { columnsOf, type Events, marginWith, type Side } from "../../src/tally/role.js";
import { catchesAlong } from "../../src/tally/spans.js";
import { eventOf } from "../../src/tally/strata.js";
import type { StrataChoice } from "../../src/tally/strata-rule.js";
import { strata as strataAssumption } from "./assumption.js";
import { areDividedAlike, editsForBreaks, rulePath } from "./edits.js";

const SERIES_LABELS: Record<Side, string> = { release: "Marked", recovery: "Examined" };
const WAYS = ["strata.breaks", "strata.every", "strata.levels"];

/** One chart where both events share their breaks, and otherwise one for each event that has any. */
export function boundaryControls(choice: StrataChoice, division: BothStrata, events: Events): BoundaryControl[] {
  const charts: [Side, ...Side[]][] = areDividedAlike(choice, division)
    ? [["release", "recovery"]]
    : [["release"], ["recovery"]];
  return charts.flatMap((sides): BoundaryControl[] => {
    const strata = division[sides[0]];
    if (strata.kind === "categories") return [];
    const { by, scale, breaks } =
      strata.kind === "ordered" ? strata : { by: "date", scale: "date" as const, breaks: [] };
    const series = sides.flatMap((side) => {
      const margin = marginWith(eventOf(events, side), [by]);
      const bars = margin ? catchesAlong(margin, by, scale) : [];
      return bars.length > 0 ? [{ label: SERIES_LABELS[side], bars }] : [];
    });
    if (series.length < sides.length) return [];
    const path = rulePath(choice, division, sides[0]);
    const which = sides.length > 1 ? "strata" : `${sides[0]} strata`;
    const subject =
      scale === "date" ? "Run timing: fish handled each day" : `Fish handled, by ${by.replaceAll("_", " ")}`;
    return [
      {
        kind: "boundaries",
        path: `${path}.breaks`,
        caption: `${subject}, and the boundaries of the ${which}.`,
        scale,
        series,
        breaks,
        editsFor: (moved) => editsForBreaks(path, by, scale, moved),
      },
    ];
  });
}

/** `columns` is undefined for a study entered as a matrix, which can only be pooled. */
export function ruleControls(choice: StrataChoice, columns: readonly string[] | undefined): Control[] {
  return strataAssumption.controls.flatMap((control): FieldControl[] => {
    const { path } = control;
    if (path === "strata.by")
      return columns ? [columnChoice(control, unique([...columns, ...(choice.by ? [choice.by] : [])]))] : [];
    const isMain = path === (choice.by === "date" || choice.breaks || choice.every ? "strata.every" : "strata.levels");
    const rivals = WAYS.includes(path) ? WAYS.filter((way) => way !== path) : [];
    return [{ ...control, alongWith: (value) => (value === null ? [] : clearing(rivals)), advanced: !isMain }];
  });
}

function clearing(ways: readonly string[]): Edit[] {
  return [...ways, ...(ways.includes("strata.every") ? ["strata.start"] : [])].map((path) => ({ path, value: null }));
}

function columnChoice(control: FieldControl, columns: readonly string[]): FieldControl {
  const options = columns.map((value) => ({ value, label: capitalize(value.replaceAll("_", " ")) }));
  return {
    ...control,
    form: { kind: "choice", options: [{ value: "", label: "Nothing: one stratum" }, ...options] },
    // Dates start undivided, since a stratum for every day would never have an estimate.
    alongWith: (by) => [...clearing(WAYS), ...(by === "date" ? [{ path: "strata.breaks", value: [] }] : [])],
  };
}

export function sharedColumns({ marks, examined }: Events): string[] {
  return columnsOf(marks).filter((column) => column !== "tag" && columnsOf(examined).includes(column));
}
