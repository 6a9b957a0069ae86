import { mean } from "d3";
import { AnalysisError } from "../../../src/common/errors.js";
import { at } from "../../../src/common/lists.js";
import { collectNotes } from "../../../src/common/notes.js";
import { meanAbsoluteDeviation } from "../../../src/methods/selectivity/classes.js";
import { createFitter, METHODS, type Method } from "../../../src/methods/selectivity/fit.js";
import { type Classing, type Selection, traitsIn } from "../../../src/methods/selectivity/selection.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { METHOD_NAMES } from "../../common/names.js";
import { fitKeys } from "../fit/assumption.js";
import { ageClassing, type Calibration, calibrate } from "../fit/calibrate.js";
import { catches, takenIn } from "../fit/catches.js";
import { type ContrastYear, contrast } from "../fit/contrast.js";
import { fits } from "../fit/fits.js";
import type { Candidate, Comparison, Deviations, SelectivityMethods } from "./result.js";
import { methodsSection } from "./section.js";

export const selectivityMethods = defineCell({
  name: "selectivityMethods",
  title: "The ways of fitting, compared",
  needs: "a gear and a reference under selectivity",
  inputs: { fits, catches, keys: fitKeys },
  compute: ({ fits: { adopted, byLength }, catches, keys }, notes): SelectivityMethods => {
    const has = (classing: Classing): boolean =>
      adopted.years.some(({ year }) =>
        [adopted.gear, adopted.reference].every((side) => takenIn(side, year, traitsIn(classing))),
      );
    const age = ageClassing(keys, adopted);
    const attempt = (method: Method): Calibration | undefined => {
      if (method === adopted.model.method) return adopted;
      if (method === "length") return byLength;
      try {
        return has({ sex: method === "ageSex", age })
          ? calibrate(catches, keys, method, "selectivity", collectNotes())
          : undefined;
      } catch (error) {
        if (!(error instanceof AnalysisError)) throw error;
        notes.warn(`The fit by ${METHOD_NAMES[method].toLowerCase()} is not compared. ${error.message}`);
        return undefined;
      }
    };
    const candidates = METHODS.flatMap((method) => attempt(method) ?? []).map(leavingOut);
    if (!keys.pearson && has({ length: keys.bin }))
      notes.info("To compare a fit by length too, give selectivity.pearson.");
    const compareBy = (...classings: Classing[]): Comparison | null => {
      const classing = classings.find(has);
      return classing ? compare(adopted, classing, candidates) : null;
    };
    return { byAge: compareBy({ sex: true, age }, { age }), byLength: compareBy({ length: keys.bin }) };
  },
  section: (result) => methodsSection(result),
});

function leavingOut(calibration: Calibration): Candidate {
  const { model, years, selection } = calibration;
  const without = years.map(({ year }, index): [number | null, Selection | undefined] => {
    if (years.length < 2) return [year, undefined];
    const fitter = createFitter(model, years.toSpliced(index, 1));
    // A curve that runs along a ridge still corrects the fish, so it is judged like any other.
    const { selection: own, detail } = fitter.fit(fitter.pairs(), model.method === "length" ? selection : undefined);
    return [year, typeof detail.unsettled === "number" ? undefined : own];
  });
  return { calibration, without: new Map(without) };
}

function compare(sides: Calibration, classing: Classing, candidates: readonly Candidate[]): Comparison {
  const plain = contrast(sides, classing).years;
  const deviations = (
    own: readonly ContrastYear[],
    sharesOf: (year: ContrastYear) => readonly number[] | null,
  ): Deviations => {
    const years = plain.map(({ year }) => {
      const found = own.find((other) => other.year === year);
      const shares = found && sharesOf(found);
      if (!found?.reference || !shares) return null;
      const { caught, reference } = found;
      return meanAbsoluteDeviation(shares, reference, (k) => at(caught, k) + at(reference, k) > 0);
    });
    return { years, overall: years.includes(null) ? null : (mean(years) ?? null) };
  };
  return {
    years: plain.map(({ year }) => year),
    uncorrected: deviations(plain, ({ caught }) => caught),
    methods: candidates.flatMap(({ calibration: { model, selection }, without }) => {
      const { years } = contrast(sides, classing, selection);
      if (years.length === 0) return [];
      const leftOut = deviations(years, ({ year, correctedBy }) => {
        const own = without.get(year);
        return own ? correctedBy(own) : null;
      });
      return [
        { method: model.method, fitted: deviations(years, ({ correctedBy }) => correctedBy(selection)), leftOut },
      ];
    }),
  };
}
