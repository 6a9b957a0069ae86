import { AnalysisError, InputError } from "../common/errors.js";
import { at, unique } from "../common/lists.js";
import { joinWords, suggest } from "../common/words.js";
import type { Side } from "../methods/two-events/counts.js";
import { groupBy, hasColumns, type Margin, marginTotal } from "./margin.js";

/** The part that a set of fish plays in a study. */
export type FishSetName = "marks" | "examined" | "recaptures" | "samples" | "passage";

/** The sets of fish that can describe the run. */
export const SAMPLE_NAMES = ["marks", "examined", "samples"] as const;
export type SampleName = (typeof SAMPLE_NAMES)[number];

/** A set of fish, tallied in one or more ways. The first margin holds them all. */
export interface FishSet {
  readonly name: FishSetName;
  readonly margins: readonly Margin[];
}

export interface Events {
  readonly marks: FishSet;
  readonly examined: FishSet;
  readonly recaptures: FishSet;
  /**
   * Later captures of recaptured fish, which the other tables leave out. They are known only where recaptures are found
   * by tag.
   */
  readonly repeatCaptures?: Margin;
  /** The recaptures of unknown release that a condition on the marks shared out, if there were any. */
  readonly sharedByInclude?: number;
}

export interface StudyData {
  /** The two events, or undefined in a study of samples alone. */
  readonly events: Events | undefined;
  readonly samples: FishSet | undefined;
  /** Every fish of the run, as a weir counts them. */
  readonly passage: FishSet | undefined;
  /** For a study entered as a matrix, the column that holds its own strata. */
  readonly matrixColumn: string | undefined;
  readonly unaged?: UnagedFish | undefined;
}

/** How the fish without an age were judged by their lengths, where an age is left out. */
export interface UnagedFish {
  readonly n: number;
  readonly leftOut: number;
  /** The length that best divides the aged fish, or null if none does, and the side of it that is left out. */
  readonly length: number | null;
  readonly side: "shorter" | "longer";
  /** The number of fish with an age and a length, and of those that this length puts on the wrong side. */
  readonly aged: number;
  readonly misplaced: number;
}

export type { Side };

export const FISH_NOUNS: Record<FishSetName, string> = {
  marks: "marked fish",
  examined: "examined fish",
  recaptures: "recaptures",
  samples: "sampled fish",
  passage: "fish counted past",
};

/** Columns that describe the fish and not the occasion, so that a recapture's value serves for both events. */
export const FISH_TRAITS = ["sex", "length", "age", "species", "year"];

/**
 * The column that says whether a recapture's release was found by its tag. Its capital keeps it apart from any header.
 */
export const TRACED = "Traced";

/** The form in which a column is named, however a file or notebook spells it. */
export function columnName(text: string): string {
  return text
    .normalize("NFC")
    .toLowerCase()
    .replace(/\(mm\)/, "")
    .trim()
    .replace(/[\s_-]+/g, "_");
}

export function columnWords(column: string): string {
  return column.replaceAll("_", " ");
}

export function listFishSets({ events, samples, passage }: StudyData): FishSet[] {
  return [events?.marks, events?.examined, events?.recaptures, samples, passage].filter(
    (fishSet) => fishSet !== undefined,
  );
}

export function fishIn(fishSet: FishSet): number {
  return marginTotal(at(fishSet.margins, 0));
}

export function listColumns(fishSet: FishSet): string[] {
  return unique(fishSet.margins.flatMap(({ columns }) => columns)).filter((column) => column !== TRACED);
}

export function marginWith(fishSet: FishSet, columns: readonly string[]): Margin | undefined {
  return fishSet.margins.find((margin) => hasColumns(margin, columns));
}

/** Whether any fish of the set has a known value in the column. */
export function isRecorded(fishSet: FishSet, column: string): boolean {
  return fishSet.margins.some(
    (margin) =>
      margin.columns.includes(column) &&
      groupBy(margin, [column]).some(({ count, values }) => count > 0 && values[0] !== null),
  );
}

/** The first margin with the columns, or an error that says which assumption asked for them. */
export function requireMargin(fishSet: FishSet, columns: readonly string[], askedBy: string): Margin {
  const margin = marginWith(fishSet, columns);
  const fault = columns.map((column) => margin?.unreadable?.get(column)).find(Boolean);
  if (fault) throw new InputError(`${fault} It is needed for ${askedBy}.`);
  if (margin) return margin;
  const missing = columns.find((column) => !listColumns(fishSet).includes(column));
  const labels = joinWords(fishSet.margins.map(({ label }) => label));
  if (missing === undefined) {
    throw new AnalysisError(
      `${askedBy} needs the ${FISH_NOUNS[fishSet.name]} tallied by ${joinWords(columns)} together, and no table of ` +
        `data.${fishSet.name} (${labels}) has that. Add such a table, or change ${askedBy}.`,
    );
  }
  const hint = listColumns(fishSet).length > 0 ? ` ${suggest(missing, listColumns(fishSet))}` : "";
  throw new AnalysisError(
    `${askedBy} needs a column "${missing}", which data.${fishSet.name} (${labels}) lacks. Add it, or change ${askedBy}.${hint}`,
  );
}

/** The column of the recaptures that holds what `column` held at their release or their recovery. */
export function recaptureColumn(recaptures: FishSet, side: Side, column: string): string {
  const [preferred, fallback] = side === "release" ? [`release_${column}`, column] : [column, `release_${column}`];
  const present = listColumns(recaptures);
  return !present.includes(preferred) && present.includes(fallback) && FISH_TRAITS.includes(column)
    ? fallback
    : preferred;
}

export function withMargins(fishSet: FishSet, revise: (margin: Margin) => Margin): FishSet {
  return { ...fishSet, margins: fishSet.margins.map(revise) };
}
