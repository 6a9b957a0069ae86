import { formatCount } from "../../../src/common/numbers.js";
import { MOST_ENUMERATED } from "../../../src/methods/two-events/darroch/stratifications.js";
import { groupField, optionalField } from "../../../src/notebook/fields.js";
import { text, wholeNumber } from "../../../src/notebook/schemas.js";
import { defineSwitch } from "../../../src/notebook/switch.js";

export const DEFAULT_SCAN_DRAWS = { moments: 20_000, likelihood: 2_000 };
const MOST_DRAWS = MOST_ENUMERATED / 2;

const keys = groupField(
  {
    label: "Try every stratification",
    help: "Fits them all, with the present number of strata. Give true, or the keys below.",
  },
  {
    draws: optionalField({
      label: "Sample size",
      help: `Where there are over ${formatCount(MOST_ENUMERATED)} stratifications, how many to draw. Without it, ${formatCount(DEFAULT_SCAN_DRAWS.moments)}, or ${formatCount(DEFAULT_SCAN_DRAWS.likelihood)} for the likelihood.`,
      schema: wholeNumber(1, MOST_DRAWS),
      form: { kind: "number", step: 1000 },
    }),
    group: optionalField({
      label: "Group",
      help: "The group whose strata are tried. Without it, all the fish together.",
      schema: text,
      form: { kind: "text" },
    }),
  },
);

export const sensitivitySettings = defineSwitch(
  "sensitivity",
  keys,
  "Shows how far the estimate turns on where the boundaries lie.",
);
