import { unique } from "../../../../src/common/lists.js";
import { capitalize } from "../../../../src/common/words.js";
import type { Control, Edit, FieldControl } from "../../../../src/report/controls.js";
import { columnWords, type Events, listColumns } from "../../../../src/tally/fish-set.js";
import { DIVISION_KEYS, isShared, type StrataChoice } from "../../../../src/tally/strata-rule.js";
import { strata as strataAssumption } from "../../../common/strata.js";

/**
 * The controls of the keys under `strata`. `columns` is undefined for a study entered as a matrix, which can only
 * be pooled. Otherwise the presets and the chart do the usual work, and so these are folded away.
 */
export function ruleControls(choice: StrataChoice, columns: readonly string[] | undefined): Control[] {
  const by = choice.by ?? choice.release?.by ?? choice.recovery?.by;
  const isOrdered = by === "date" || choice.breaks !== undefined || choice.every !== undefined;
  return strataAssumption.controls.flatMap((control): FieldControl[] => {
    const key = control.path.slice("strata.".length) as keyof StrataChoice;
    if (key === "by") return columns ? [{ ...columnChoice(control, choice, columns), advanced: true }] : [];
    if (key === "lag" && (!isOrdered || by === "length")) return [];
    const way = DIVISION_KEYS.find((name) => name === key);
    if (!way) {
      // An event's own rule leaves nothing for a lag to shift.
      const isEventRule = key === "release" || key === "recovery";
      const alongWith = (value: unknown): Edit[] => (isEventRule && value ? [{ path: "strata.lag", value: null }] : []);
      return [{ ...control, alongWith, advanced: columns !== undefined || choice[key] === undefined }];
    }
    const alongWith = (value: unknown): Edit[] => {
      if (value !== null) return [{ path: "strata.by", value: by }, ...clearKeysExcept(way)];
      return choice[way] === undefined ? [] : clearDivision(by);
    };
    return [{ ...control, alongWith, advanced: columns !== undefined || way !== "levels" }];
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
