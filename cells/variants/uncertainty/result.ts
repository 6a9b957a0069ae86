import type { KnownEstimate } from "../../../src/stats/estimate.js";
import type { ErrorSource } from "../../common/error-sources.js";
import type { QuantityKind } from "./quantities.js";

/** A result, with the SE and the percentile interval of its draws. */
export interface DrawSummary extends KnownEstimate {
  readonly name: string;
  /** The SE that the result's own section gives. */
  readonly formulaSe: number | null;
  readonly mean: number | null;
  /** Each source's share of the variance. Only the sources that bear on the result are named. */
  readonly shares: Readonly<Partial<Record<ErrorSource, number>>>;
  /** The number of draws that gave no result, and are left out. */
  readonly failed: number;
}

type ListedKind = "groups" | "periods" | "spawnersByPeriod" | "predicted";

export type Uncertainty = { readonly draws: number } & Readonly<Record<ListedKind, readonly DrawSummary[]>> &
  Readonly<Record<Exclude<QuantityKind, ListedKind>, DrawSummary | null>>;
