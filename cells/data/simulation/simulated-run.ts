import { dateOfDay, isoDay } from "../../../src/common/days.js";
import { defineNode } from "../../../src/graph/node.js";
import type { FishRead } from "../../../src/read/fish/study.js";
import { type Fates, withMishaps } from "../../../src/simulation/mishaps.js";
import { simulateSurveys } from "../../../src/simulation/surveys.js";
import { type Capture, type Gear, simulateStudy } from "../../../src/simulation/two-events.js";
import { deriveSeed, seededRandom } from "../../../src/stats/random.js";
import { createMargin, type Value } from "../../../src/tally/margin.js";
import type { FishSet, RoleName } from "../../../src/tally/role.js";
import { seed } from "../../common/assumptions.js";
import { simulationSettings, type Truth } from "./assumption.js";

/** A simulated study: what the crews wrote down, and every fish that was there. */
export class SimulatedRun {
  readonly fates: Fates;
  readonly flown: ReturnType<typeof simulateSurveys> | undefined;

  // A class, so that the graph does not compare two rivers fish by fish.
  constructor(
    readonly truth: Truth,
    seed: number,
  ) {
    const study = simulateStudy({
      seed: deriveSeed(seed, 0),
      fish: truth.fish,
      classes: truth.classes.map(({ mean, sd, ...rest }) => ({ ...rest, length: { mean, sd } })),
      timing: { peak: truth.peak, sd: truth.spread },
      travel: { mean: truth.travel, sd: truth.mixing },
      marking: gearOf(truth.marking, truth.smallBelow),
      recovery: gearOf(truth.recovery, truth.smallBelow),
      tagLoss: truth.tagLoss,
    });
    this.fates = withMishaps(
      study,
      { ...truth, secondMark: truth.secondMark === "true" },
      seededRandom(deriveSeed(seed, 1)),
    );
    this.flown =
      truth.survey.years > 0
        ? simulateSurveys(
            truth.survey,
            dateOfDay(truth.peak).getUTCFullYear(),
            this.fates.spawners.length,
            seededRandom(deriveSeed(seed, 2)),
          )
        : undefined;
  }
}

function gearOf({ chance, changes, later, small, females, aged }: Truth["marking"], smallBelow: number): Gear {
  return {
    effort: [
      { from: -Infinity, chance },
      { from: changes, chance: chance * later },
    ],
    selectivity: [
      { below: smallBelow - 0.5, value: small },
      { sex: "F", value: females },
    ],
    aged,
    lengthError: 0,
  };
}

export const simulatedRun = defineNode({
  name: "simulated river",
  inputs: { settings: simulationSettings, seed },
  applies: ({ settings }) => settings !== undefined,
  compute: ({ settings, seed }) => new SimulatedRun(settings as Truth, seed),
});

/** The river's fish as the reader would give them from files. */
export function fishOf({ truth, fates: { marks, examined, recaptures } }: SimulatedRun): FishRead {
  const traits = ({ day, length, sex, age }: Capture): Value[] => [isoDay(day), length, sex, age];
  const roleOf = (name: RoleName, more: readonly string[], rows: readonly Value[][]): FishSet => {
    const label = "the simulator";
    const listed = rows.map((values) => ({ values, count: 1, place: label }));
    return { name, margins: [createMargin(label, ["date", "length", "sex", "age", ...more], listed)] };
  };
  const showsLoss = truth.tagLoss > 0 && truth.secondMark === "true";
  return {
    events: {
      marks: roleOf("marks", [], marks.map(traits)),
      examined: roleOf("examined", [], examined.map(traits)),
      recaptures: roleOf(
        "recaptures",
        ["release_date", ...(showsLoss ? ["tag_lost"] : [])],
        recaptures.map(({ seen, releaseDay }) =>
          releaseDay === null ? [...traits(seen), null, "yes"] : [...traits(seen), isoDay(releaseDay), "no"],
        ),
      ),
    },
    samples: undefined,
    passage: undefined,
    matrixColumn: undefined,
    tables: [],
    isJudgedOnce: false,
    isSimulated: true,
  };
}
