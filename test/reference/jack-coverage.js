// Prints the table of docs/validation.md on leaving out jacks: npm run jacks.
import { DESIGNS, scoreJackStudies } from "../support/jack-study.js";

const STUDIES = 200;

async function main() {
  for (const [name, design] of Object.entries(DESIGNS)) {
    const { estimated, results } = await scoreJackStudies(design, STUDIES);
    const cells = results.map(
      ({ coverage, bias }) =>
        `${(100 * coverage).toFixed(0)} (${bias < 0 ? "−" : "+"}${Math.abs(100 * bias).toFixed(1)})`,
    );
    console.log(`| ${[name, estimated, ...cells].join(" | ")} |`);
  }
}

void main();
