import { deviation, mean } from "d3";
import { expect, test } from "vitest";
import { simulateStudy } from "../../src/simulation/two-events.js";
import { BUNDLED_DESIGN, evenDesign, simulateTables, simulateWheelTables, WHEEL_DESIGN } from "../support/simulated.js";

test.each(["marks.csv", "carcasses.csv"])("the bundled simulated %s is what its design gives", async (name) => {
  await expect(simulateTables(BUNDLED_DESIGN)[name]).toMatchFileSnapshot(
    `../../data/simulated-river/simulated-${name}`,
  );
});

test.each(["marks.csv", "recoveries.csv"])("the simulated fish wheels' %s is what its design gives", async (name) => {
  await expect(simulateWheelTables(WHEEL_DESIGN)[name]).toMatchFileSnapshot(
    `../../data/simulated-fish-wheels/simulated-${name}`,
  );
});

test("a seed fixes the fish, and the next seed gives others", () => {
  const [first, again, next] = [1, 1, 2].map((seed) => simulateStudy(evenDesign({ seed })));
  expect(again).toEqual(first);
  expect(next.marks).not.toEqual(first.marks);
});

// Expected values are the design's own. Each tolerance is at least four SEs.
test("the run, its timing, the effort, the selectivity and the tag loss are those of the design", () => {
  const { run, marks, examined } = simulateStudy({ ...BUNDLED_DESIGN, fish: 100_000 });
  const share = (fish, holds) => fish.filter(holds).length / fish.length;
  const caught = (captures, holds) => captures.filter(holds).length / run.filter(holds).length;
  const near = (found, truth, tolerance) => expect(Math.abs(found - truth)).toBeLessThan(tolerance);
  const jacks = run.filter(({ age }) => age === "1.2");
  near(
    share(run, ({ sex }) => sex === "F"),
    0.36,
    0.007,
  );
  near(
    mean(jacks, ({ length }) => length),
    560,
    1,
  );
  near(
    mean(jacks, ({ day }) => day),
    32,
    0.25,
  );
  near(
    deviation(jacks, ({ day }) => day),
    9,
    0.2,
  );
  near(
    caught(marks, ({ length, day }) => length > 700 && day < 34),
    0.2,
    0.012,
  );
  near(
    caught(marks, ({ length, day }) => length > 700 && day >= 34),
    0.12,
    0.008,
  );
  near(
    caught(examined, ({ length }) => length < 620),
    0.26 * 0.35,
    0.008,
  );
  near(
    share(marks, ({ age }) => age !== null),
    0.85,
    0.013,
  );
  const recaptures = examined.filter(({ tag }) => tag !== null);
  near(
    share(recaptures, ({ tag }) => tag === "lost"),
    0.05,
    0.016,
  );
  const travel = recaptures.flatMap(({ tag, day }) => (tag === "lost" ? [] : day - marks[tag - 1].day));
  near(mean(travel), 18, 0.45);
  near(deviation(travel), 6, 0.4);
});
