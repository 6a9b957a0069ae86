import { at, sumOf } from "../../../src/common/lists.js";
import { prefixed } from "../../../src/common/notes.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { intervalRule } from "../../common/assumptions.js";
import { calibrate, methodOf } from "../fit/calibrate.js";
import { catches } from "../fit/catches.js";
import { contrast } from "../fit/contrast.js";
import { type Parameter, parametersIn } from "../fit/parameters.js";
import { classResults, curveResult } from "../fit/results.js";
import { otherFitKeys } from "./assumption.js";
import type { OtherFit } from "./result.js";
import { otherFitSection } from "./section.js";

export const otherFits = defineCell({
  name: "otherFits",
  title: "Other fits of selectivity",
  needs: "a list under otherFits",
  isAlwaysPlaced: true,
  inputs: { all: otherFitKeys, catches, intervalRule },
  applies: ({ all }) => all !== undefined,
  compute: ({ all = [], catches, intervalRule }, notes): { each: OtherFit[]; internal: Parameter[][] } => {
    const fits = all.map((keys, index) => {
      const method = methodOf(keys) ?? "ageSex";
      const calibration = calibrate(catches, keys, method, `otherFits.${index}`, prefixed(notes, `${keys.name}: `));
      const { selection, model } = calibration;
      const parameters = parametersIn(calibration, intervalRule.confidence);
      const table = contrast(calibration, model.classing, selection);
      const years = table.years.map(({ year, caught, reference, correctedBy }) => {
        const shares = correctedBy(selection);
        const classes = table.classes.map((fish, k) => ({
          ...fish,
          caught: at(caught, k),
          corrected: shares?.[k] ?? null,
          reference: reference?.[k] ?? null,
        }));
        return {
          year,
          classes,
          residuals: sumOf(classes, (row) => Math.abs((row.corrected ?? 0) - (row.reference ?? 0))),
        };
      });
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
  section: ({ each, internal }, { all = [], intervalRule }) =>
    each.flatMap((fit, index) =>
      otherFitSection(fit, index, at(all, index), at(internal, index), intervalRule.confidence),
    ),
  controls: () => otherFitKeys.controls,
});
