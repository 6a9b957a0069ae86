import { at, sumOf } from "../../../src/common/lists.js";
import { prefixed } from "../../../src/common/notes.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { intervalRule } from "../../common/assumptions.js";
import { type Calibration, calibrate, chooseMethod } from "../fit/calibrate.js";
import { catches } from "../fit/catches.js";
import { gearCompositions } from "../fit/gear-compositions.js";
import { otherFitKeys } from "../fit/other-fit-keys.js";
import { classResults, curveResult } from "../fit/parameter-results.js";
import { listParameters } from "../fit/parameters.js";
import type { OtherFit, OtherFits } from "./result.js";
import { otherFitSection } from "./section.js";

export const otherFits = defineCell({
  name: "otherFits",
  title: "Other fits of selectivity",
  needs: "a list under otherFits",
  isAlwaysPlaced: true,
  inputs: { keysByFit: otherFitKeys, catches, intervalRule },
  applies: ({ keysByFit }) => keysByFit !== undefined,
  compute: ({ keysByFit = [], catches, intervalRule }, notes): OtherFits => {
    const fits = keysByFit.map((keys, index) => {
      const method = chooseMethod(keys) ?? "ageSex";
      const calibration = calibrate(catches, keys, method, `otherFits.${index}`, prefixed(notes, `${keys.name}: `));
      const { selection } = calibration;
      const parameters = listParameters(calibration, intervalRule.confidence);
      const years = compareYears(calibration);
      const fit: OtherFit = {
        name: keys.name,
        method,
        classes: classResults(parameters),
        pearson: "curve" in selection ? curveResult(selection.curve, parameters) : null,
        years,
        residuals: sumOf(years, ({ residuals }) => residuals),
      };
      return { fit, parameters };
    });
    return { each: fits.map(({ fit }) => fit), internal: fits.map(({ parameters }) => parameters) };
  },
  section: ({ each, internal }, { keysByFit = [], intervalRule }) =>
    each.flatMap((fit, index) =>
      otherFitSection(fit, index, at(keysByFit, index), at(internal, index), intervalRule.confidence),
    ),
  controls: () => otherFitKeys.controls,
});

function compareYears(calibration: Calibration): OtherFit["years"] {
  const { selection, model } = calibration;
  const compositions = gearCompositions(calibration, model.classing, selection);
  return compositions.years.map(({ year, caught, reference, correctedBy }) => {
    const corrected = correctedBy(selection);
    const classes = compositions.classes.map((fish, k) => ({
      ...fish,
      caught: at(caught, k),
      corrected: corrected?.[k] ?? null,
      reference: reference?.[k] ?? null,
    }));
    return { year, classes, residuals: sumOf(classes, (row) => Math.abs((row.corrected ?? 0) - (row.reference ?? 0))) };
  });
}
