import { extent, range } from "d3";
import { sexLabel, yearLabel } from "../../../cells/common/names.js";
import { series } from "../../../cells/composition/series/index.js";
import { composition } from "../../../cells/composition/whole-run/index.js";
import { aerial } from "../../../cells/escapement/aerial/index.js";
import { harvest } from "../../../cells/escapement/harvest/index.js";
import { type Answer, truthOf } from "../../../cells/overview/answer.js";
import { readClasses } from "../../../cells/overview/answer-classes.js";
import { gillnet } from "../../../cells/planning/gillnet/index.js";
import { runEstimate } from "../../../cells/run/adopted.js";
import { periods } from "../../../cells/run/periods/index.js";
import { tallies } from "../../../cells/sources/two-events/tallies/index.js";
import { formatCount, formatNumber, formatPercent, tidyNumber } from "../../common/numbers.js";
import { capitalize } from "../../common/words.js";
import { valueIn } from "../../graph/snapshot.js";
import type { Report } from "../../notebook/report.js";
import { withoutError } from "../../stats/estimate.js";
import { ageColumns, writeFishTick, writeShareTick } from "./class-columns.js";
import type { Column } from "./column-chart.js";
import type { BarMarks } from "./interval-bar.js";

export interface Row extends BarMarks {
  readonly label: string;
}

export type SummaryFigure = { readonly caption: string; write(value: number): string } & (
  | { readonly rows: readonly Row[] }
  | { readonly columns: readonly Column[]; readonly names?: readonly string[] }
);

type Chooser = (report: Report, answer: Answer) => SummaryFigure | undefined;

const PLAIN = { series: "", colour: "var(--muted)" };

/** Names every step from the least value to the greatest, so that a class or a year with no column leaves a gap. */
function everyStep(columns: readonly Column[], step: number): string[] {
  const [least, most] = extent(columns, ({ name }) => Number(name));
  if (least === undefined) return [];
  return range(least, most + step / 2, step).map((value) => String(tidyNumber(value)));
}

function inRows(caption: string, rows: readonly (Omit<Row, "estimate"> & Pick<Answer, "estimate">)[]): SummaryFigure {
  const known = rows.flatMap(({ estimate, ...row }) => (estimate ? [{ ...row, estimate }] : []));
  return { caption, rows: known, write: (fish) => formatCount(Math.round(fish)) };
}

const runToSpawners: Chooser = (report, answer) => {
  const run = answer.beneath[0];
  const isHarvestOut = valueIn(report.snapshot, runEstimate)?.stage === "spawning";
  const taken = isHarvestOut ? undefined : valueIn(report.snapshot, harvest)?.season.total;
  return inRows("The run, the harvest and the spawners", [
    { label: "Run", estimate: run?.estimate ?? null, truth: run && truthOf(report, run) },
    { label: "Harvest", estimate: taken ?? null },
    answer,
  ]);
};

/** Shows the run below its periods or its groups, or else below the counts that it was estimated from. */
const runAndParts: Chooser = (report, answer) => {
  const { snapshot } = report;
  const whole = { ...answer, truth: truthOf(report, answer) };
  const byPeriod = valueIn(snapshot, periods)?.each ?? [];
  const run = valueIn(snapshot, runEstimate);
  const parts = byPeriod.length > 1 ? byPeriod : (run?.groups ?? []);
  if (parts.length > 1) {
    const rows = parts.map(({ name, total }) => ({ label: capitalize(name), estimate: total }));
    return inRows(`The run by ${parts === byPeriod ? "period" : "group"}`, [...rows, { ...whole, label: "In all" }]);
  }
  const counts = run?.isGiven ? undefined : valueIn(snapshot, tallies);
  if (!counts) return inRows("The size of the run", [whole]);
  const handled = (["marked", "examined", "recaptured"] as const).map((key) => ({
    label: capitalize(key),
    estimate: withoutError(counts[key]),
  }));
  return inRows("The fish handled, and the estimate", [...handled, whole]);
};

const byAge: Chooser = (report) => {
  const classes = readClasses(report);
  const { columns = [], isInFish = false } = classes ? ageColumns(classes) : {};
  if (!classes || columns.length === 0) return undefined;
  return { caption: classes.ages, columns, write: isInFish ? writeFishTick : writeShareTick };
};

const byLengthOrSex: Chooser = ({ snapshot }) => {
  const { byLength = [], bySex = [], internal } = valueIn(snapshot, composition) ?? {};
  if (!internal || byLength.length === 0) {
    const rows = bySex.map(({ sex, proportion }) => ({ label: sexLabel(sex), estimate: proportion }));
    return { caption: "Run by sex", rows, write: formatPercent };
  }
  const columns = byLength.map(({ length, proportion: { value, ci } }) => {
    const name = String(tidyNumber(length));
    return { ...PLAIN, name, value, limits: ci, tip: [`From ${name} mm`, formatPercent(value)] };
  });
  const names = everyStep(columns, internal.keys.bin);
  return { caption: "Run by length class, in mm", columns, names, write: writeShareTick };
};

const byYear: Chooser = ({ snapshot }, { style }) => {
  const isShare = style === "percent";
  const columns = (valueIn(snapshot, series)?.years ?? []).flatMap(({ year, females, meanAge }) => {
    const [name, value] = [yearLabel(year), (isShare ? females : meanAge)?.corrected];
    if (typeof value !== "number") return [];
    const colour = isShare ? "var(--females)" : PLAIN.colour;
    return [{ ...PLAIN, colour, name, value, tip: [name, (isShare ? formatPercent : formatNumber)(value)] }];
  });
  const caption = `${isShare ? "Share of females" : "Mean age"} by year, as corrected`;
  return { caption, columns, names: everyStep(columns, 1), write: isShare ? writeShareTick : formatNumber };
};

const counts: Chooser = ({ snapshot }) => {
  const columns = (valueIn(snapshot, aerial)?.years ?? []).flatMap(({ year, count }) =>
    count === null ? [] : [{ ...PLAIN, name: String(year), value: count, tip: [String(year), formatCount(count)] }],
  );
  return { caption: "Survey counts by year", columns, names: everyStep(columns, 1), write: writeFishTick };
};

const catchAndRun: Chooser = ({ snapshot }) => {
  const column = (age: string, series: string, colour: string, value: number): Column => ({
    name: age,
    series,
    colour,
    value,
    tip: [`${series}, age ${age}`, formatPercent(value)],
  });
  const columns = (valueIn(snapshot, gillnet)?.byAge ?? []).flatMap((row) => [
    column(row.age, "Run", PLAIN.colour, row.run),
    column(row.age, "Catch", "var(--series-second)", row.catch),
  ]);
  return { caption: "The run and the nets' catch, by age", columns, write: writeShareTick };
};

const CHOOSERS: Record<Answer["kind"], Chooser> = {
  spawners: runToSpawners,
  // A goal or a truth is what the reader wants to see the estimate against.
  run: (report, answer) =>
    (answer.goal || truthOf(report, answer) ? undefined : byAge(report, answer)) ?? runAndParts(report, answer),
  composition: (report, answer) => byAge(report, answer) ?? byLengthOrSex(report, answer),
  series: byYear,
  surveys: counts,
  plan: (_, answer) => inRows("The effort that meets the precision", [answer, ...answer.beneath]),
  nets: catchAndRun,
};

/** Chooses the one figure that best shows an answer of its kind. */
export function chooseFigure(report: Report, answer: Answer): SummaryFigure | undefined {
  return answer.estimate ? CHOOSERS[answer.kind](report, answer) : undefined;
}
