import { classLabel, sexLabel } from "../../../cells/common/names.js";
import { type Classes, shareOf } from "../../../cells/overview/answer-classes.js";
import { formatFixed, formatNumber, formatPercent } from "../../common/numbers.js";
import { compareNaturally } from "../../common/words.js";
import type { Column } from "./column-chart.js";

export interface ClassColumns {
  readonly columns: readonly Column[];
  /** The columns are numbers of fish if the size of the run is known, and otherwise shares. */
  readonly isInFish: boolean;
}

const SEX_COLOURS: Readonly<Record<string, string>> = { F: "var(--females)", M: "var(--males)" };

/** Gives a column for each age, and for each sex within it where that is known. */
export function ageColumns({ bySexAge, byAge }: Classes): ClassColumns {
  const rows = bySexAge.length > 0 ? bySexAge : byAge.map((row) => ({ ...row, sex: null }));
  const isInFish = rows.every(({ abundance }) => abundance);
  const columns = rows.map((row): Column => {
    const { sex, age, abundance, proportion } = row;
    const percent = formatPercent(shareOf(row));
    return {
      name: age,
      series: sex ? sexLabel(sex) : "",
      colour: SEX_COLOURS[sex ?? ""] ?? "var(--muted)",
      value: abundance?.value ?? shareOf(row),
      limits: abundance?.ci ?? (typeof proportion === "object" ? proportion?.ci : undefined),
      tip: [
        classLabel({ sex, age, length: null }),
        abundance ? `${formatFixed(abundance.value, 0)} fish, or ${percent}` : percent,
      ],
    };
  });
  const inOrder = (a: Column, b: Column): number => compareNaturally(a.name, b.name);
  return { columns: columns.sort(inOrder), isInFish };
}

export function writeFishTick(fish: number): string {
  return fish < 1e6 ? formatNumber(fish) : `${Number((fish / 1e6).toPrecision(3))} M`;
}

export function writeShareTick(share: number): string {
  return `${Number((100 * share).toPrecision(3))}%`;
}
