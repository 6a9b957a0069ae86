import { unique } from "../src/common/lists.js";
import { capitalize, compareNaturally } from "../src/common/words.js";
import type { Snapshot } from "../src/graph/node.js";
import { valueIn } from "../src/graph/snapshot.js";
import type { Option, Topic } from "../src/report/forms.js";
import {
  columnName,
  columnWords,
  type FishSet,
  listColumns,
  listFishSets,
  marginWith,
  SAMPLE_NAMES,
  type StudyData,
} from "../src/tally/fish-set.js";
import { groupBy } from "../src/tally/margin.js";
import { SAMPLE_WORDS } from "./common/names.js";
import { measured } from "./data/tables/measured.js";
import { aerial } from "./escapement/aerial/index.js";
import { periods } from "./run/periods/index.js";
import { groups } from "./sources/two-events/groups/index.js";
import { division } from "./sources/two-events/matrix/division.js";

// A column with more values than this, such as the tags, is typed and not chosen.
const MOST_VALUES = 60;

const asOptions = (values: readonly (string | number)[]): Option[] =>
  values.map((value) => ({ value: String(value), label: String(value) }));

const withoutRecaptures = (fish: StudyData): FishSet[] =>
  listFishSets(fish).filter(({ name }) => name !== "recaptures");

const knownValues = new WeakMap<StudyData, Map<string, Option[]>>();

/** An open form asks again on each frame of a drag, so the answers are kept. */
function valuesIn(fish: StudyData, column: string): Option[] {
  const known = knownValues.get(fish) ?? new Map<string, Option[]>();
  const options = known.get(column) ?? listValues(fish, column);
  knownValues.set(fish, known.set(column, options));
  return options;
}

function listValues(fish: StudyData, column: string): Option[] {
  const values = unique(
    withoutRecaptures(fish).flatMap((fishSet) => {
      const margin = marginWith(fishSet, [column]);
      return (margin ? groupBy(margin, [column]) : []).flatMap(({ values: [value] }) => value ?? []).map(String);
    }),
  );
  return values.length > MOST_VALUES ? [] : asOptions(values.sort(compareNaturally));
}

/** Lists what the study has of a topic, for a form to offer. The fish are taken before any is left out. */
export function offer(topic: Topic, snapshot: Snapshot): readonly Option[] {
  const fish = valueIn(snapshot, measured);
  if (!fish) return [];
  if (typeof topic === "object" && "eventsWith" in topic) {
    const having = withoutRecaptures(fish).filter((fishSet) => marginWith(fishSet, [topic.eventsWith]));
    return asOptions(having.map(({ name }) => name));
  }
  if (typeof topic === "object") return valuesIn(fish, columnName(topic.column));
  switch (topic) {
    case "columns":
      return unique(withoutRecaptures(fish).flatMap(listColumns))
        .filter((column) => column !== "tag")
        .sort(compareNaturally)
        .map((value) => ({ value, label: capitalize(columnWords(value)) }));
    case "gears": {
      const roles = SAMPLE_NAMES.filter((role) => listFishSets(fish).some(({ name }) => name === role));
      return [...valuesIn(fish, "gear"), ...roles.map((value) => ({ value, label: capitalize(SAMPLE_WORDS[value]) }))];
    }
    case "groups":
      return asOptions(valueIn(snapshot, groups)?.internal.map(({ group }) => group.name) ?? []);
    case "periods":
      return asOptions(valueIn(snapshot, periods)?.each.map(({ name }) => name) ?? []);
    case "surveyYears":
      return asOptions(valueIn(snapshot, aerial)?.years.map(({ year }) => year) ?? []);
    case "releaseStrata": {
      const strata = valueIn(snapshot, division)?.release;
      // Strata of dates go by their numbers, which outlast a moved boundary.
      if (strata?.kind !== "ordered") return asOptions(strata?.kind === "categories" ? strata.labels : []);
      return strata.labels.map((label, index) => ({ value: String(index + 1), label: `${index + 1}: ${label}` }));
    }
    case "levels":
      return fish.matrixColumn ? valuesIn(fish, fish.matrixColumn) : [];
  }
}
