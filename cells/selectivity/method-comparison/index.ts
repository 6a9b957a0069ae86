import { AnalysisError } from "../../../src/common/errors.js";
import { collectNotes } from "../../../src/common/notes.js";
import { deviationsFromReference, leaveOneYearOut } from "../../../src/methods/selectivity/cross-validation.js";
import { METHODS, type Method } from "../../../src/methods/selectivity/fit.js";
import { type Classification, type Selection, traitsIn } from "../../../src/methods/selectivity/selection.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { METHOD_NAMES } from "../../common/names.js";
import { fitKeys } from "../fit/assumption.js";
import { ageClassing, type Calibration, calibrate } from "../fit/calibrate.js";
import { catches, fishInYear } from "../fit/catches.js";
import { fits } from "../fit/fits.js";
import { type GearsToCompare, gearCompositions } from "../fit/gear-compositions.js";
import type { Comparison, SelectivityMethods } from "./result.js";
import { comparisonSection } from "./section.js";

/** One method's fit to all years, and its fit without each year. */
interface Candidate {
  readonly calibration: Calibration;
  readonly withoutYear: ReadonlyMap<number | null, Selection>;
}

export const selectivityMethods = defineCell({
  name: "selectivityMethods",
  title: "The ways of fitting, compared",
  needs: "a gear and a reference under selectivity",
  inputs: { fits, catches, keys: fitKeys },
  compute: ({ fits: { adopted, byLength }, catches, keys }, notes): SelectivityMethods => {
    const bothGearsRecord = (classing: Classification): boolean =>
      adopted.years.some(({ year }) =>
        [adopted.gear, adopted.reference].every((side) => fishInYear(side, year, traitsIn(classing))),
      );
    const age = ageClassing(keys, adopted);
    const tryFitting = (method: Method): Calibration | undefined => {
      if (method === adopted.model.method) return adopted;
      if (method === "length") return byLength;
      try {
        return bothGearsRecord({ sex: method === "ageSex", age })
          ? calibrate(catches, keys, method, "selectivity", collectNotes())
          : undefined;
      } catch (error) {
        if (!(error instanceof AnalysisError)) throw error;
        notes.warn(
          "uncompared-fit",
          `The fit by ${METHOD_NAMES[method].toLowerCase()} is not compared. ${error.message}`,
        );
        return undefined;
      }
    };
    const candidates = METHODS.flatMap((method) => tryFitting(method) ?? []).map(crossValidate);
    if (!keys.pearson && bothGearsRecord({ length: keys.bin }))
      notes.info("To compare a fit by length too, give selectivity.pearson.");
    const compareBy = (...classings: Classification[]): Comparison | null => {
      const classing = classings.find(bothGearsRecord);
      return classing ? compare(adopted, classing, candidates) : null;
    };
    return { byAge: compareBy({ sex: true, age }, { age }), byLength: compareBy({ length: keys.bin }) };
  },
  section: (result) => comparisonSection(result),
});

function crossValidate(calibration: Calibration): Candidate {
  const { model, years, selection } = calibration;
  return { calibration, withoutYear: leaveOneYearOut(model, years, selection) };
}

function compare(gears: GearsToCompare, classing: Classification, candidates: readonly Candidate[]): Comparison {
  const asCaught = gearCompositions(gears, classing).years;
  const years = asCaught.map(({ year }) => year);
  return {
    years,
    uncorrected: deviationsFromReference(years, asCaught, ({ caught }) => caught),
    methods: candidates.flatMap(({ calibration: { model, selection }, withoutYear }) => {
      const correctable = gearCompositions(gears, classing, selection).years;
      if (correctable.length === 0) return [];
      const fitted = deviationsFromReference(years, correctable, ({ correctedBy }) => correctedBy(selection));
      const leftOut = deviationsFromReference(years, correctable, ({ year, correctedBy }) => {
        const fromOtherYears = withoutYear.get(year);
        return fromOtherYears ? correctedBy(fromOtherYears) : null;
      });
      return [{ method: model.method, fitted, leftOut }];
    }),
  };
}
