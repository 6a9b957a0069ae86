// Sets the search for maxima against 100 random starts, on seeded tables that fit badly. Run by `npm run maxima`.
import { randomLcg, randomPoisson, range, sum } from "d3";
import { darroch } from "../../src/index.js";
import { onLogScale } from "../../src/methods/two-events/darroch/maxima.js";
import { profileLikelihood } from "../../src/methods/two-events/darroch/profile.js";
import { maximise } from "../../src/stats/optimise/maximise.js";

const random = randomLcg(0.3);
const poisson = (mean) => randomPoisson.source(random)(mean)();

function randomTable() {
  const rows = 2 + Math.floor(6 * random());
  const [columns, density, level, misfit] = [
    rows + Math.floor(5 * random()),
    random(),
    1 + 40 * random() * random(),
    2 * random(),
  ];
  const odds = range(rows).map(() => 3 + 30 * random());
  const means = odds.map((_, i) =>
    range(columns).map((j) => (random() < density || j % rows === i ? level * random() : 0)),
  );
  const recaptures = means.map((row) => row.map(poisson));
  const unmarked = range(columns).map((j) =>
    poisson(sum(means, (row, i) => row[j] * odds[i]) * Math.exp(misfit * (random() - 0.5))),
  );
  return { recaptures, released: recaptures.map((row) => 8 * sum(row) + 5), unmarked };
}

for (const emptyCells of ["zero", "free"]) {
  const found = { admissible: 0, severalMaxima: 0, missedTheBest: 0, missedARival: 0, missedEveryRival: 0 };
  for (const table of range(1500).map(randomTable)) {
    const fit = darroch(table, { method: "likelihood", emptyCells });
    if (!fit.admissible) continue;
    const surfaceAt = onLogScale(profileLikelihood(table.recaptures, table.unmarked, emptyCells));
    const peaks = range(100)
      .map(() =>
        maximise(
          surfaceAt,
          table.released.map(() => 6.5 * random()),
          { lower: 0 },
        ),
      )
      .flatMap(({ value, converged }) => (converged ? -2 * value : []));
    const listed = [fit, ...fit.otherMaxima].map(({ deviance }) => deviance);
    const isClose = (deviance) => deviance <= fit.deviance + 4;
    const isMissed = peaks.some(
      (peak) => isClose(peak) && listed.every((deviance) => Math.abs(deviance - peak) > 1e-4),
    );
    found.admissible++;
    found.severalMaxima += listed.length > 1;
    found.missedTheBest += Math.min(...peaks) < fit.deviance - 1e-5;
    found.missedARival += isMissed;
    found.missedEveryRival += isMissed && listed.filter(isClose).length === 1;
  }
  console.log(emptyCells, found);
}
