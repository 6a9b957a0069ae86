// Expected values are from scipy 1.17 (chi2_contingency without correction, and ttest_ind with unequal variances), or are worked by hand.
import { expect, test } from "vitest";
import { testSexBias } from "../../../src/methods/two-events/sex-bias.js";

const recaptured = { F: 30, M: 10 };

test("a second event that favours females is found by its own test and by that between the events", () => {
  const { recapturesAgainst, betweenEvents } = testSexBias({
    release: { caught: { F: 200, M: 200 }, recaptured },
    recovery: { caught: { F: 225, M: 75 }, recaptured },
  });
  // The tables are [[30, 10], [170, 190]], [[30, 10], [195, 65]] and [[200, 200], [225, 75]].
  expect(recapturesAgainst.release.test).toEqual({
    statistic: expect.closeTo(11.111111, 5),
    df: 1,
    p: expect.closeTo(0.00085812, 7),
  });
  expect(recapturesAgainst.recovery.test.p).toBeCloseTo(1, 9);
  expect(betweenEvents.test.statistic).toBeCloseTo(44.919786, 5);
});

test("recaptures that cannot be among the fish sexed are compared with them by Welch's t", () => {
  const event = { caught: { F: 20, M: 30 }, recaptured };
  expect(testSexBias({ release: event, recovery: event }).recapturesAgainst.recovery).toEqual({
    sexInExcess: "F",
    sparse: false,
    test: {
      statistic: expect.closeTo(3.552677, 5),
      df: expect.closeTo(87.040087, 5),
      p: expect.closeTo(0.00061849, 7),
    },
  });
});

test("the events are not compared if one sexed no fish", () => {
  const none = { F: 0, M: 0 };
  const events = { release: { caught: none, recaptured: none }, recovery: { caught: { F: 225, M: 75 }, recaptured } };
  expect(testSexBias(events).betweenEvents.test).toBeNull();
});
