import { at, sumOf } from "../../../src/common/lists.js";
import { formatCount } from "../../../src/common/numbers.js";
import { type Block, type Entry, prose, type Table, table } from "../../../src/report/blocks.js";
import { count, fixed, live } from "../../../src/report/format.js";
import type { GillnetSettings } from "./assumption.js";
import { mixFigure, samplesFigure } from "./figures.js";
import type { Gillnet, NetMix, SampleError } from "./result.js";

const percentage = (share: number | null): Entry => fixed(share && 100 * share, 1);

export function gillnetSection(result: Gillnet, plan: GillnetSettings): Block[] {
  const { present, best, byAge, samples } = result;
  const quote = (mix: "present" | "best", trait: "length" | "age") =>
    live(`gillnet.${mix}.misplaced.${trait}`, result[mix].misplaced[trait], "percent");
  const gain =
    present.unevenness - best.unevenness < 0.001
      ? "No other mix of these meshes is more even."
      : "The best mix is the one that evens out the chance of capture most.";
  return [
    prose`These fish are simulated. Each meets one net, with chances in proportion to effort, and is caught as the Pearson
      curve says (MacDonald and Labelle 2012). However many are caught, ${quote("present", "length")} of them would have to
      change length class, and ${quote("present", "age")} age, for the catch to match the run: they are called misplaced below.
      ${gain} It misplaces ${quote("best", "length")} by length and ${quote("best", "age")} by age.`,
    mixFigure(result, plan.bin),
    mixTable(result, plan),
    table({
      caption: "Ages of the simulated run and of its expected catch, in percent.",
      columns: [{ label: "Total age" }, { label: "The run" }, { label: "These nets" }, { label: "Best mix" }],
      rows: byAge.map((row) => [row.age, ...[row.run, row.catch, row.best].map(percentage)]),
    }),
    samplesFigure(result, plan.bin),
    table({
      caption: `Simulated samples from these nets, and samples drawn evenly from the run, in percent. Each row is the mean of ${formatCount(plan.repeats)}.`,
      columns: [
        { label: "Fish" },
        ...["Misplaced by length", "Misplaced by age", "Told from the run"].flatMap((group) =>
          ["Nets", "Even"].map((label) => ({ label, group })),
        ),
      ],
      rows: samples.map(({ size, nets, random }) => {
        const pair = (pick: (error: SampleError) => number | null): Entry[] => [nets, random].map(pick).map(percentage);
        return [
          count(size),
          ...pair(({ misplaced }) => misplaced.length),
          ...pair(({ misplaced }) => misplaced.age),
          ...pair(({ rejected }) => rejected),
        ];
      }),
      footnote:
        "A sample is told from the run if a chi-square test of its lengths rejects. A larger one shrinks chance error but not the nets' bias, and so is told apart more often.",
    }),
  ];
}

function mixTable({ present, best }: Gillnet, { nets }: GillnetSettings): Table {
  const total = sumOf(nets, ({ effort }) => effort);
  const row = (name: string, { efforts, unevenness, efficiency }: NetMix): Entry[] => [
    name,
    ...efforts.map(percentage),
    fixed(unevenness, 3),
    percentage(efficiency),
  ];
  const edits = nets.map((_, net) => ({
    path: `gillnet.nets.${net}.effort`,
    value: Number((total * at(best.efforts, net)).toPrecision(3)),
  }));
  return table({
    caption: "The present mix of meshes, and the best.",
    columns: [
      { label: "Mix" },
      ...nets.map(({ mesh }) => ({
        label: `${Math.round(mesh)} (${Number((mesh / 25.4).toFixed(2))}″)`,
        group: "Effort (%), by mesh in mm",
      })),
      { label: "Unevenness" },
      { label: "Caught (%)" },
    ],
    rows: [row("These nets", present), row("Best mix", best)],
    actions: [undefined, { label: "Adopt", description: "Adopt the best mix of meshes", edits }],
    footnote:
      "Unevenness is the coefficient of variation of the chance of capture among the fish. Caught is of the fish that meet a net.",
  });
}
