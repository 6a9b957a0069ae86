import type { Trial } from "../../../src/methods/planning/estimator-performance.js";

/** A study has one result of each of these kinds, and one for each age. */
const SINGLE_KEYS = [
  "chapman",
  "darroch",
  "abundance",
  "tagLoss",
  "femaleShare",
  "females",
  "eggs",
  "predicted",
] as const;
type SingleKey = (typeof SINGLE_KEYS)[number];

/** The key under which a result is published, and the name that its row is given. */
export interface ResultName {
  readonly key: SingleKey | "ages";
  readonly name: string;
}

/** An estimate and its true value. */
export interface Pair extends ResultName, Trial {}

export type RowsByKey<Row> = Readonly<Record<SingleKey, Omit<Row, "key"> | null>> & {
  readonly ages: readonly Omit<Row, "key">[];
};

interface ComparedPair extends Pair {
  /** The error is a share of the truth. */
  readonly error: number | null;
  readonly covered: boolean | null;
}

export type Truth = RowsByKey<ComparedPair> & { readonly internal: readonly ComparedPair[] };

/** Files each row under its key, which is how `truth` and `repeats` publish them. */
export function indexByKey<Row extends ResultName>(rows: readonly Row[]): RowsByKey<Row> {
  const withKey = (wanted: ResultName["key"]) => rows.flatMap(({ key, ...row }) => (key === wanted ? [row] : []));
  const single = Object.fromEntries(SINGLE_KEYS.map((key) => [key, withKey(key)[0] ?? null]));
  return { ...(single as Record<SingleKey, Omit<Row, "key"> | null>), ages: withKey("ages") };
}

/** Shares are shown to three decimals, and fish and eggs whole. */
export function decimalsToShow({ key }: ResultName): number {
  return key === "tagLoss" || key === "femaleShare" || key === "ages" ? 3 : 0;
}
