import { bisectRight, cumsum, group, randomGamma, range, sum } from "d3";
import { simulateStudy } from "../../src/simulation/two-events.js";
import { seededRandom } from "../../src/stats/random.js";

/**
 * Simulates a study whose marks are netted set by set. The crews are alike, and a fish's bank is drawn afresh in each event.
 * The design is that of `simulateStudy`, but `marking` gives the first and last `days` of netting, the `rota` of crews on
 * each day of the week, and the `chance` that one crew catches a fish.
 */
export function simulateNetting({ marking, setsPerDay, meanMinutes, ...design }) {
  const [firstDay, lastDay] = marking.days;
  const days = range(firstDay, lastDay + 1);
  const crewsOn = (day) => marking.rota[day % marking.rota.length];
  const effort = [
    ...days.map((day) => ({ from: day, chance: marking.chance * crewsOn(day).length })),
    { from: lastDay + 1, chance: 0 },
  ];
  const { run, marks, examined } = simulateStudy({ ...design, marking: { ...marking, effort } });
  const random = seededRandom(design.seed + 1);
  const duration = randomGamma.source(random)(6, 1 / 6);
  const marksByDay = group(marks, ({ day }) => day);
  const sets = days.flatMap((day) => {
    const daySets = crewsOn(day).flatMap((crew) =>
      range(setsPerDay).map(() => ({
        day,
        crew,
        tide: "",
        minutes: Math.max(1, Math.round(meanMinutes * duration())),
        catch: 0,
      })),
    );
    const minutes = daySets.map((set) => set.minutes);
    const limits = cumsum(minutes, (time) => time / sum(minutes)).subarray(0, -1);
    for (const _ of marksByDay.get(day) ?? []) daySets[bisectRight(limits, random())].catch++;
    return daySets;
  });
  const withBank = (fish) => ({ ...fish, bank: random() < 0.5 ? "North" : "South" });
  // Neither the times that a fish was caught nor its hours in a live box has any effect on it.
  const withHandling = (fish) => ({
    ...fish,
    captures: 1 + Math.floor(Math.log(1 - random()) / Math.log(0.2)),
    holding: Math.round(30 * duration()) / 10,
  });
  return { run, sets, marks: marks.map((fish) => withHandling(withBank(fish))), examined: examined.map(withBank) };
}
