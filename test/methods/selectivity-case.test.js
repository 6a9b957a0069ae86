import { expect, test } from "vitest";
import { selectivityCase } from "../../src/methods/two-events/selectivity-case.js";

// The table and rules of Weller, Reed and Freeman (2007), Appendix A1.
test.each([
  [0.5, 0.5, 0.5, 80, "I", null],
  [0.01, 0.5, 0.01, 80, "II", null],
  [0.5, 0.01, 0.01, 80, "III", null],
  [0.01, 0.01, 0.5, 80, "IV", null],
  [0.01, 0.5, 0.5, 80, "II", "unlisted"],
  [0.1, 0.1, 0.01, 80, "I", "A"],
  [0.6, 0.6, 0.01, 20, "I", "none"],
  [0.1, 0.6, 0.01, 20, "II", "B"],
  [0.6, 0.1, 0.01, 20, "III", "C"],
  [0.1, 0.1, 0.01, 20, "IV", "D"],
])(
  "P-values of %d, %d and %d with %d recaptures are Case %s",
  (markedVsRecaptured, examinedVsRecaptured, markedVsExamined, recaptured, name, rule) => {
    const sampleSizes = { marked: 500, examined: 400, recaptured };
    expect(selectivityCase({ markedVsRecaptured, examinedVsRecaptured, markedVsExamined, sampleSizes }, 0.05)).toEqual({
      case: name,
      rule,
    });
  },
);
