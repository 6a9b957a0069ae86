import { countOf } from "../../../../src/common/words.js";
import { type Block, COLOURS, figure, phrase, prose, table } from "../../../../src/report/blocks.js";
import { count, fixed, live, withSe } from "../../../../src/report/format.js";
import type { TravelSettings } from "./assumption.js";
import type { Travel } from "./result.js";

export function travelSection(
  { all, byStratum, histogram, arrivals, verdict }: Travel,
  { unit, speed }: TravelSettings,
): Block[] {
  const blocks: Block[] = [];
  if (all) {
    const speedSentence = all.speed
      ? phrase` Their mean speed was ${live("travel.all.speed", all.speed)} ${unit} a day.`
      : "";
    blocks.push(
      prose`The ${live("travel.all.n", all.n)} dated recaptures took a mean of ${live("travel.all.days", all.days)} days from release to recovery.${speedSentence}`,
      figure("Days between release and recovery.", (Plot, width) => ({
        height: 190,
        marginTop: 28,
        marginBottom: 42,
        x: {
          label: "Days",
          labelAnchor: "center",
          labelArrow: false,
          tickFormat: "d",
          ticks: Math.min(width / 70, histogram.length),
        },
        y: { label: "Recaptures", labelArrow: false, grid: true, nice: true },
        tips: () =>
          histogram.map(({ days, count }) => ({
            x: [days - 0.45, days + 0.45],
            y: [0, count],
            lines: [`After ${countOf(days, "day")}`, countOf(count, "recapture")],
          })),
        marks: [
          Plot.rectY(histogram, {
            x1: ({ days }) => days - 0.45,
            x2: ({ days }) => days + 0.45,
            y: "count",
            fill: COLOURS.third,
          }),
          Plot.ruleY([0]),
        ],
      })),
      table({
        caption: "Travel time by stratum of release.",
        columns: [
          { label: "Released" },
          { label: "Fish" },
          ...["Mean", "SE", "Half within", "90% within"].map((label) => ({ label, group: "Days" })),
          ...(all.speed ? ["Mean", "SE"].map((label) => ({ label, group: `Speed, ${unit} a day` })) : []),
        ],
        rows: [...byStratum, all].map((row) => [
          row.name,
          count(row.n),
          ...withSe(row.days, 1),
          fixed(row.median),
          fixed(row.slow),
          ...(all.speed ? withSe(row.speed, 1) : []),
        ]),
        totals: byStratum.length > 0 ? [byStratum.length] : [],
        footnote: "A slow fish released late cannot be seen, so the last strata look quicker than they were.",
      }),
    );
  }
  if (arrivals.length > 0) {
    blocks.push(
      table({
        caption: `Days from the first event to places upstream, at the ${speed ? `reported speed of ${speed.value} ${unit} a day` : "recaptures' mean speed"}.`,
        columns: [{ label: "Place" }, { label: `Distance, ${unit}` }, { label: "Days" }, { label: "SE" }],
        rows: arrivals.map(({ name, distance, days }) => [name, count(distance), ...withSe(days, 1)]),
        footnote: "The SE is that of the mean speed. Single fish vary far more.",
      }),
    );
  }
  return [...blocks, prose`${verdict}`];
}
