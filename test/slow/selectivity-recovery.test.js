// The expected values are the truth of the simulation.
import { describe, expect, test } from "vitest";
import { GEAR_DESIGN, gearTable, runGears, selectivityValues } from "../support/gears.js";

const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

describe("fits recover the truth of simulated catches", () => {
  const years = GEAR_DESIGN.years.slice(3).map((year) => ({ ...year, caught: 20_000, reference: 10_000 }));
  const recover = async (selection, keys) =>
    (await runGears(gearTable({ years, selection, gear: "wheel", reference: "net" }), keys)).results.selectivity;
  const misses = (estimates, truths) =>
    truths.map((truth, k) => Math.abs(estimates[k].value - truth) / estimates[k].se);

  test.each(["reference", "bothGears"])("by age and sex, with the likelihood of %s", async (likelihood) => {
    const values = { "F1.3": 0.13, "F1.4": 0.09, "F1.5": 0.05, "M1.3": 0.3, "M1.4": 0.12, "M1.2": 1 };
    const { classes } = await recover(
      { classing: { sex: true, age: "recorded" }, values },
      `likelihood: ${likelihood}`,
    );
    const free = classes
      .filter(({ seBothGears }) => seBothGears)
      .map(({ selectivity, seBothGears }) => ({ ...selectivity, se: seBothGears }));
    expect(Math.max(...misses(free, Object.values(values).slice(0, 5)))).toBeLessThan(3.5);
    expect(Math.max(...free.map(({ value, se }) => se / value))).toBeLessThan(0.08);
  });

  test.each([
    ["a fish wheel", GEAR_DESIGN.selection.curve, ["sigma", "theta", "lambda"]],
    [
      "a gillnet",
      { mesh: 165.1, tau: 1.92, sigma: 0.204, theta: 0.622, lambda: -0.547 },
      ["tau", "sigma", "theta", "lambda"],
    ],
    [
      "a gillnet that tangles",
      { mesh: 133.35, tau: 1.92, sigma: 0.204, theta: 0.622, lambda: -0.547, omega: 0.3 },
      ["omega"],
    ],
  ])("by length, for %s", async (_, curve, free) => {
    const plan = { ...curve, ...Object.fromEntries(free.map((name) => [name, "fit"])) };
    const { pearson } = await recover({ curve }, `bin: 10, likelihood: bothGears, pearson: ${JSON.stringify(plan)}`);
    expect(
      Math.max(
        ...misses(
          free.map((name) => pearson[name]),
          free.map((name) => curve[name]),
        ),
      ),
    ).toBeLessThan(3.5);
    expect(Math.max(...free.map((name) => pearson[name].se))).toBeLessThan(0.25);
  });

  test("by age", async () => {
    const { classes } = await recover(
      { classing: { age: "recorded" }, values: { 1.2: 1, 1.3: 0.25, 1.4: 0.1, 1.5: 0.05 } },
      "method: age",
    );
    expect(selectivityValues(classes)).toEqual(near([1, 0.25, 0.1, 0.05], 1.5));
  });
});
