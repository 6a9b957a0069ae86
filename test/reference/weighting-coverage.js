// The bias and coverage of the composition and the eggs, where the sample is uneven: npm run weighting
import { SAMPLED_DESIGNS, scoreSampledStudies, summariseScores } from "../support/sampled-study.js";

const STUDIES = Number(process.env.STUDIES ?? 400);
const KEYS = ["young", "females", "oldFemales", "eggs"];

async function measure() {
  console.log("| design | estimated | share of age 1.2 | share of females | females of age 1.4 | eggs spawned |");
  console.log("|---|---|---|---|---|---|");
  for (const [name, design] of Object.entries(SAMPLED_DESIGNS)) {
    if (!name.includes(process.env.DESIGN ?? "")) continue;
    const scores = await scoreSampledStudies(design, STUDIES);
    const cells = KEYS.map((key) => summariseScores(scores, key)).map(
      ({ coverage, bias }) =>
        `${(100 * coverage).toFixed(0)} (${bias < 0 ? "−" : "+"}${Math.abs(100 * bias).toFixed(1)})`,
    );
    console.log(`| ${[name, scores.length, ...cells].join(" | ")} |`);
  }
}

void measure();
