// The coverage of the default intervals, by the report's own cells: npm run coverage
import { coverageDesign, repeat } from "../support/repeats.js";

const STUDIES = Number(process.env.STUDIES ?? 1000);

const grid = (isStratified, chance, sizes) => sizes.map((recaptures) => ({ recaptures, chance, isStratified }));
const DESIGNS = [
  ...grid(false, 0.05, [5, 10, 20, 50, 100]),
  ...grid(false, 0.2, [5, 10, 20, 50, 100, 500, 2000]),
  ...grid(true, 0.08, [10, 20, 50, 100, 200]),
  ...grid(true, 0.25, [5, 10, 20, 50, 100, 500, 2000]),
].sort((a, b) => a.recaptures - b.recaptures);

function covered({ coverage }) {
  const percent = (100 * coverage).toFixed(1);
  return Number(percent) < 93 || Number(percent) > 97 ? `**${percent}**` : percent;
}

async function measure() {
  console.log("| recaptures | fish | chance | estimator | estimated | abundance | females | age 1.3 | eggs |");
  console.log("|---|---|---|---|---|---|---|---|---|");
  for (const design of DESIGNS) {
    const { fish, source } = coverageDesign(design);
    const { abundance, femaleShare, ages, eggs } = await repeat(source, STUDIES);
    const about = [design.recaptures, fish].map((count) => count.toLocaleString("en-US"));
    const fit = [
      design.chance,
      design.isStratified ? "Darroch" : "Chapman",
      abundance.estimated.toLocaleString("en-US"),
    ];
    console.log(`| ${[...about, ...fit, ...[abundance, femaleShare, ages[1], eggs].map(covered)].join(" | ")} |`);
  }
}

void measure();
