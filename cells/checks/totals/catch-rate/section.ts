import { type Block, COLOURS, figure, prose, table } from "../../../../src/report/blocks.js";
import { fixed } from "../../../../src/report/format.js";
import { bandAxis, SHARE_AXIS } from "../../../../src/report/plot-layout.js";
import { writePercent } from "../../../../src/report/tips.js";
import type { CatchRate, EventCatchRate } from "./result.js";

export function catchRateSection({ events, verdict }: CatchRate): Block[] {
  return [...events.filter(({ strata }) => strata.length > 1).flatMap(eventBlocks), prose`${verdict}`];
}

function eventBlocks({ event, strata }: EventCatchRate): Block[] {
  const lines = { "By catch rate": "indexShare", "By the estimate": "runShare" } as const;
  const points = Object.entries(lines).flatMap(([line, key]) =>
    strata.map((stratum) => ({ line, name: stratum.name, share: 100 * stratum[key] })),
  );
  return [
    figure(`The run's timing at ${event}, by catch rate and by the estimate.`, (Plot, width) => {
      const { axis, marginBottom } = bandAxis(
        strata.map(({ name }) => name),
        width - 60,
      );
      return {
        height: 190 + marginBottom,
        marginTop: 28,
        marginBottom,
        fx: { ...axis, label: null },
        x: { axis: null, domain: Object.keys(lines) },
        y: SHARE_AXIS,
        color: { domain: Object.keys(lines), range: [COLOURS.observed, COLOURS.estimate], legend: true },
        tips: () =>
          points.map(({ name, line, share }) => ({
            fx: name,
            x: line,
            y: [0, share],
            lines: [name, `${line}: ${writePercent(share)} of the run`],
          })),
        marks: [Plot.barY(points, { fx: "name", x: "line", y: "share", fill: "line" }), Plot.ruleY([0])],
      };
    }),
    table({
      caption: `Catch rate and estimated abundance at ${event}.`,
      columns: [
        { label: "Stratum" },
        { label: "Catch in 24 hours fished" },
        { label: "Fish a day" },
        { label: "Catch per 100 fish" },
      ],
      rows: strata.map(({ name, rate, perDay }) => [
        name,
        fixed(rate, 1),
        fixed(perDay),
        fixed((100 * rate) / perDay, 1),
      ]),
    }),
  ];
}
