// The coverage of the default intervals, by the report's own cells: npm run coverage
// STUDIES sets the studies for each design. DESIGNS is a pattern, and keeps only the starter's designs that match it.
import { coverageDesign, repeat } from "../support/repeats.js";
import { STARTER_DESIGNS, scoreStarters, summariseScores } from "../support/starter-studies.js";

const { STUDIES, DESIGNS: PATTERN } = process.env;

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

async function measureIntervals(studies) {
  console.log("| recaptures | fish | chance | estimator | estimated | abundance | females | age 1.3 | eggs |");
  console.log("|---|---|---|---|---|---|---|---|---|");
  for (const design of DESIGNS) {
    const { fish, source } = coverageDesign(design);
    const { abundance, femaleShare, ages, eggs } = await repeat(source, studies);
    const about = [design.recaptures, fish].map((count) => count.toLocaleString("en-US"));
    const fit = [
      design.chance,
      design.isStratified ? "Darroch" : "Chapman",
      abundance.estimated.toLocaleString("en-US"),
    ];
    console.log(`| ${[...about, ...fit, ...[abundance, femaleShare, ages[1], eggs].map(covered)].join(" | ")} |`);
  }
}

async function measureStarter(studies) {
  console.log(
    "| design | studies | stratified | grouped | withheld | warned | run covered | bias | width | ages covered | worst age | width |",
  );
  console.log("|---|---|---|---|---|---|---|---|---|---|---|---|");
  for (const [name, design] of Object.entries(STARTER_DESIGNS)) {
    if (!new RegExp(PATTERN ?? "").test(name)) continue;
    const percents = Object.entries(summariseScores(await scoreStarters(design, studies))).map(([measure, share]) => {
      const percent = String(Math.round(100 * share)).replace("-", "−");
      return measure.endsWith("Covered") && share < 0.895 ? `**${percent}**` : percent;
    });
    console.log(`| ${[name, studies, ...percents].join(" | ")} |`);
  }
}

async function measure() {
  if (PATTERN === undefined) {
    await measureIntervals(Number(STUDIES ?? 1000));
    console.log();
  }
  await measureStarter(Number(STUDIES ?? 400));
}

void measure();
