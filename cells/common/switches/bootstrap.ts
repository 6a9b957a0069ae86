import { formatCount } from "../../../src/common/numbers.js";
import { groupField, optionalField } from "../../../src/notebook/fields.js";
import { wholeNumber } from "../../../src/notebook/schemas.js";
import { defineSwitch } from "../../../src/notebook/switch.js";

export const DEFAULT_BOOTSTRAP_DRAWS = { moments: 10_000, likelihood: 1_000 };

export const bootstrapSettings = defineSwitch(
  "bootstrap",
  groupField(
    { label: "Bootstrap", help: "Resamples the capture histories. Give true, or the keys below." },
    {
      draws: optionalField({
        label: "Draws",
        help: `Without it, ${formatCount(DEFAULT_BOOTSTRAP_DRAWS.moments)}, or ${formatCount(DEFAULT_BOOTSTRAP_DRAWS.likelihood)} for a fit by likelihood.`,
        schema: wholeNumber(20, 200_000),
        form: { kind: "number", step: 1000 },
      }),
    },
  ),
  "Shows the bias and the spread of each estimator, by resampling the fish.",
);
