import type { FishCount } from "../methods/selectivity/selection.js";
import { TRAITS } from "../methods/selectivity/selection.js";
import type { FishSet, SampleName, StudyData } from "./fish-set.js";
import { groupBy, type Margin, type Value } from "./margin.js";

export function samplesByName({ events, samples }: StudyData): Partial<Record<SampleName, FishSet | undefined>> {
  return { marks: events?.marks, examined: events?.examined, samples };
}

/** The margin's fish by sex, age and length, and by any further columns. */
export function tallyTraits(
  margin: Margin,
  further: readonly string[] = [],
): (FishCount & { further: Value[]; place: string })[] {
  const columns = margin.columns.filter(
    (column) => further.includes(column) || TRAITS.some((trait) => trait === column),
  );
  const findColumn = (column: string): number => columns.indexOf(column);
  const [sexAt, ageAt, lengthAt, furtherAt] = [
    findColumn("sex"),
    findColumn("age"),
    findColumn("length"),
    further.map(findColumn),
  ];
  return groupBy(margin, columns)
    .filter(({ count }) => count > 0)
    .map(({ values, count, place }) => {
      const [sex, age, length] = [values[sexAt], values[ageAt], values[lengthAt]];
      return {
        sex: typeof sex === "string" ? sex : null,
        age: typeof age === "string" ? age : null,
        length: typeof length === "number" ? length : null,
        further: furtherAt.map((position) => values[position] ?? null),
        count,
        place,
      };
    });
}

/** The trait counts of all the fish set's margins together, so a fish appears once for each margin. */
export function allTraitCounts(fishSet: FishSet | undefined): FishCount[] {
  return fishSet?.margins.flatMap((margin) => tallyTraits(margin)) ?? [];
}
