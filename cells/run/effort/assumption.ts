import { STATISTIC_NAMES, type StatisticName } from "../../../src/methods/run/effort-statistics.js";
import { defineAssumption } from "../../../src/notebook/assumption.js";
import { choiceField, groupField } from "../../../src/notebook/fields.js";
import { decimal, listOf, mapping, positive } from "../../../src/notebook/schemas.js";
import { labelled } from "../../../src/notebook/shapes.js";

const statisticSchemas = Object.fromEntries(
  STATISTIC_NAMES.map((name) => [name, labelled(name, decimal()).optional()]),
);

/** A stratum of another year. */
type EarlierPoint = { readonly perDay: number } & Partial<Record<StatisticName, number | undefined>>;

export const effortSettings = defineAssumption(
  "effort",
  groupField(
    { label: "Catch and effort", help: "The curve that relates the fish of a day to a statistic of the sets." },
    {
      statistic: choiceField(
        {
          label: "Statistic",
          help: "Left to itself, the best fit among the nine rates and means that correlate most.",
        },
        {
          auto: "The best fit",
          ...(Object.fromEntries(STATISTIC_NAMES.map((name) => [name, name])) as Record<StatisticName, string>),
        },
      ),
      model: choiceField(
        { label: "Curve", help: "The best fit has the least chi-square." },
        { auto: "The best fit", linear: "Linear, ax + b", power: "Power, axᵇ", exponential: "Exponential, a·exp(bx)" },
      ),
      earlier: {
        label: "Strata of other years",
        help: "Further points for the curve. Each has its fish a day, and one or more statistics.",
        schema: listOf<EarlierPoint>(
          labelled("a stratum", mapping({ perDay: labelled("Fish a day", positive), ...statisticSchemas })),
        ).default([]),
        example: "[{perDay: 640, CAT/CD: 19.2}]",
      },
    },
  ),
);
