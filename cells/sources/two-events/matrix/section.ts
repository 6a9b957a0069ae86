import { at, sum, sumOf } from "../../../../src/common/lists.js";
import { formatCount, formatFixed } from "../../../../src/common/numbers.js";
import { countOf } from "../../../../src/common/words.js";
import { type Block, COLOURS, type Figure, figure, prose, type Table, table } from "../../../../src/report/blocks.js";
import { count, percent } from "../../../../src/report/format.js";
import { bandAxis, labelMargin, shortLabel } from "../../../../src/report/plot-layout.js";
import { writePercent } from "../../../../src/report/tips.js";
import type { RecaptureMatrix } from "./result.js";

export function matrixSection(matrix: RecaptureMatrix, poolButtons: Table["poolButtons"]): Block[] {
  const { release, recovery } = matrix.strata;
  if (release.length === 1 && recovery.length === 1) {
    return [prose`The fish are not divided: each event is one stratum.`, matrixTable(matrix, poolButtons)];
  }
  const recaptured = sum(matrix.recapturedByRelease);
  const onDiagonal = sumOf(matrix.recaptures, (row, i) => row[i] ?? 0);
  const movement =
    matrix.internal.hasDiagonal && recaptured > 0
      ? `Of the ${countOf(recaptured, "recapture")}, ${formatCount(onDiagonal)} ${onDiagonal === 1 ? "lies" : "lie"} on the diagonal and ${formatCount(recaptured - onDiagonal)} off it.`
      : "";
  return [
    prose`The marks are divided into ${countOf(release.length, "release stratum", "release strata")} and the examined
      fish into ${countOf(recovery.length, "recovery stratum", "recovery strata")}. ${movement}`,
    matrixTable(matrix, poolButtons),
    recoveryFigure(matrix),
  ];
}

function matrixTable(matrix: RecaptureMatrix, poolButtons: Table["poolButtons"]): Table {
  const { strata, recaptures, released, unmarked, examined, recapturedByRelease, recapturedByRecovery } = matrix;
  const [allRecaptured, allReleased] = [sum(recapturedByRelease), sum(released)];
  const margin = (label: string, counts: readonly number[]) => [label, ...counts.map(count), count(sum(counts))];
  return table({
    caption: "Recaptures by the strata of their release and recovery, with the marks released and the fish examined.",
    columns: [
      { label: "Released in" },
      ...strata.recovery.map((label) => ({ label, group: "Recovered in" })),
      { label: "Total" },
      { label: "Marks released" },
      { label: "Recovered (%)" },
    ],
    rows: [
      ...recaptures.map((row, i) => [
        ...margin(at(strata.release, i), row),
        count(at(released, i)),
        percent(at(recapturedByRelease, i), at(released, i)),
      ]),
      [...margin("Marked", recapturedByRecovery), count(allReleased), percent(allRecaptured, allReleased)],
      [...margin("Unmarked", unmarked), "", ""],
      [...margin("Examined", examined), "", ""],
      [
        "Marked (%)",
        ...examined.map((fish, j) => percent(at(recapturedByRecovery, j), fish)),
        percent(allRecaptured, sum(examined)),
        "",
        "",
      ],
    ],
    totals: [recaptures.length],
    poolButtons: poolButtons,
    ...(matrix.internal.listing.deducted && { footnote: "The marks released and the unmarked fish are as corrected." }),
  });
}

function recoveryFigure({ strata, recaptures, released }: RecaptureMatrix): Figure {
  const cells = recaptures.flatMap((row, i) =>
    row.map((recaptured, j) => ({
      release: at(strata.release, i),
      recovery: at(strata.recovery, j),
      recaptured,
      marks: at(released, i),
      rate: (100 * recaptured) / at(released, i),
    })),
  );
  const caption =
    "Percent of each release stratum's marks found in each recovery stratum. If marked fish mixed completely, the rows would be alike.";
  return figure(caption, (Plot, width) => {
    const marginLeft = labelMargin(strata.release) + 20;
    const { axis, marginBottom, step } = bandAxis(strata.recovery, width - marginLeft);
    const place = { x: "recovery", y: "release" };
    return {
      height: 10 + marginBottom + strata.release.length * (strata.release.length > 8 ? 20 : 36),
      marginLeft,
      marginBottom,
      marginTop: 6,
      x: { ...axis, label: "Recovered in" },
      y: { type: "band", domain: strata.release, label: "Released in", tickSize: 0, tickFormat: shortLabel },
      opacity: { range: [0.04, 0.55], zero: true },
      tips: () =>
        cells.map(({ release, recovery, recaptured, marks, rate }) => ({
          x: recovery,
          y: release,
          lines: [
            `Released in ${release}, recovered in ${recovery}`,
            `${formatCount(recaptured)} of ${countOf(marks, "mark")}${marks > 0 ? `, or ${writePercent(rate)}` : ""}`,
          ],
        })),
      marks: [
        Plot.cell(cells, { ...place, fill: COLOURS.third, fillOpacity: "rate" }),
        Plot.text(step > 28 ? cells : [], { ...place, text: ({ rate }) => (rate > 0 ? formatFixed(rate, 1) : "") }),
      ],
    };
  });
}
