import type { Notes } from "../../../src/common/notes.js";
import { formatFixed, formatPercent } from "../../../src/common/numbers.js";
import { residualBias } from "../../../src/methods/selectivity/residual-bias.js";
import { TRAITS, type Trait, traitsSelected } from "../../../src/methods/selectivity/selection.js";
import type { Calibration } from "./calibrate.js";
import { fishInYear } from "./catches.js";

const WORDING: Record<Trait, { readonly name: string; format(value: number): string }> = {
  sex: { name: "share of females", format: (share) => formatPercent(share) },
  age: { name: "mean age", format: (age) => formatFixed(age, 2) },
  length: { name: "mean length", format: (length) => `${formatFixed(length, 0)} mm` },
};

/** Warns where the corrected fish still differ from the reference's, in a trait that the fit does not use. */
export function warnOfResidualBias({ gear, reference, years, selection }: Calibration, notes: Notes): void {
  const used = traitsSelected(selection);
  for (const trait of TRAITS.filter((candidate) => !used.includes(candidate))) {
    const counted = years.flatMap(({ year }) => {
      const fromGear = fishInYear(gear, year, [...used, trait]);
      const fromReference = fishInYear(reference, year, [trait]);
      if (!fromGear || !fromReference || fromGear.isReported || fromReference.isReported) return [];
      return [{ caught: fromGear.fish, reference: fromReference.fish }];
    });
    const bias = residualBias(counted, selection, trait);
    if (!bias.isSignificant) continue;
    const { name, format } = WORDING[trait];
    notes.warn(
      "residual-bias",
      `The fit does not correct the ${name}: in the years fitted it gives ${format(bias.corrected)}, against the reference's ${format(bias.reference)}. ` +
        `Results that turn on ${trait}${trait === "age" ? "" : ", the eggs among them,"} keep part of the gear's bias. Try another selectivity.method.`,
    );
  }
}
