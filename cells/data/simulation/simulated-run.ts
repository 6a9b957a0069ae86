import { dateOfDay, isoDay } from "../../../src/common/days.js";
import { defineNode } from "../../../src/graph/node.js";
import type { ParsedStudy } from "../../../src/read/fish/study.js";
import { simulateSurveys } from "../../../src/simulation/surveys.js";
import { type Capture, type GearDesign, simulateStudy } from "../../../src/simulation/two-events.js";
import { applyViolations, type StudyOutcome } from "../../../src/simulation/violations.js";
import { deriveSeed, seededRandom } from "../../../src/stats/random.js";
import type { FishSet, FishSetName } from "../../../src/tally/fish-set.js";
import { createMargin, type Value } from "../../../src/tally/margin.js";
import { seed } from "../../common/assumptions.js";
import { type SimulationSettings, simulationSettings } from "./assumption.js";

/** A simulated study: what the crews wrote down, and every fish that was there. */
export class SimulatedRun {
  readonly fates: StudyOutcome;
  /** The aerial surveys, if the notebook asks for any. */
  readonly aerialSurveys: ReturnType<typeof simulateSurveys> | undefined;

  // This is a class so that the graph compares two runs by identity, and not fish by fish.
  constructor(
    readonly truth: SimulationSettings,
    seed: number,
  ) {
    const study = simulateStudy({
      seed: deriveSeed(seed, 0),
      fish: truth.fish,
      classes: truth.classes.map(({ mean, sd, ...rest }) => ({ ...rest, length: { mean, sd } })),
      timing: { peak: truth.peak, sd: truth.spread },
      travel: { mean: truth.travel, sd: truth.mixing },
      marking: toGear(truth.marking, truth.smallBelow),
      recovery: toGear(truth.recovery, truth.smallBelow),
      tagLoss: truth.tagLoss,
    });
    this.fates = applyViolations(
      study,
      { ...truth, secondMark: truth.secondMark === "true" },
      seededRandom(deriveSeed(seed, 1)),
    );
    this.aerialSurveys =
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

function toGear(
  { chance, changes, later, small, females, aged }: SimulationSettings["marking"],
  smallBelow: number,
): GearDesign {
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
  compute: ({ settings, seed }) => new SimulatedRun(settings as SimulationSettings, seed),
});

/** The simulated fish, in the form that the reader gives for files. */
export function toParsedStudy({ truth, fates: { marks, examined, recaptures } }: SimulatedRun): ParsedStudy {
  const traits = ({ day, length, sex, age }: Capture): Value[] => [isoDay(day), length, sex, age];
  const toFishSet = (name: FishSetName, extraColumns: readonly string[], rows: readonly Value[][]): FishSet => {
    const label = "the simulator";
    const listed = rows.map((values) => ({ values, count: 1, place: label }));
    return { name, margins: [createMargin(label, ["date", "length", "sex", "age", ...extraColumns], listed)] };
  };
  const showsLoss = truth.tagLoss > 0 && truth.secondMark === "true";
  return {
    events: {
      marks: toFishSet("marks", [], marks.map(traits)),
      examined: toFishSet("examined", [], examined.map(traits)),
      recaptures: toFishSet(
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
    isFromHistories: false,
    isSimulated: true,
  };
}
