import { stringify } from "yaml";
import { at } from "../../../../src/common/lists.js";
import { joinWords } from "../../../../src/common/words.js";
import { stratifiedTotal } from "../../../../src/methods/two-events/darroch/estimate.js";
import { nearestSharings } from "../../../../src/methods/two-events/darroch/sharings.js";
import type { DarrochModel } from "../../../../src/methods/two-events/darroch/solution.js";
import type { Strata } from "../../../../src/tally/strata.js";
import { writtenOutIfJoined } from "../matrix/edits.js";
import { isOrdered } from "../matrix/finest.js";
import type { PoolingInputs } from "./poolings.js";
import type { OfferedSharing } from "./result.js";
import { mixIfAsked } from "./solve.js";

/** The admissible models in which release strata share a marking probability, each with the `share` that applies it. */
export function offerSharings(inputs: PoolingInputs, given: DarrochModel): OfferedSharing[] {
  const { matrix, division, strata, settings, alpha, seed, intervalRule } = inputs;
  const { table } = matrix.internal;
  const search = { model: { ...given, method: "likelihood" as const }, alpha, isOrdered: isOrdered(division.release) };
  return nearestSharings(table, search).flatMap(({ model, solution, warnings: blemishes }) => {
    // The fit is mixed as the notebook would mix it, so that applying it gives the figure that it promised.
    const { fit } = mixIfAsked({ admissible: true, solution }, table, model, settings, seed);
    if (!fit.admissible) return [];
    return {
      shares: model.share.map((set) => joinWords(set.map((i) => at(matrix.strata.release, i)))).join("; "),
      share: model.share.map((set) => set.map((i) => nameInShare(division.release, i))),
      keeping: {
        ...(settings.method === "likelihood" && { method: settings.method }),
        ...(settings.emptyCells === "free" && { emptyCells: settings.emptyCells }),
        ...(settings.unknownRelease === "mix" && { unknownRelease: settings.unknownRelease }),
      },
      strata: writtenOutIfJoined(strata, division),
      total: stratifiedTotal(table, fit.solution.total, intervalRule),
      fit: solution.likelihood?.fit ?? null,
      blemishes,
    };
  });
}

function nameInShare(strata: Strata, position: number): string | number {
  if (strata.kind !== "categories") return position + 1;
  const name = at(at(strata.levels, position), 0);
  return String(Number(name)) === name ? Number(name) : name;
}

/** The keys that apply any one of the offers, as a notebook would write them. */
export function writeSharings(offers: readonly OfferedSharing[]): string {
  const write = (value: unknown): string =>
    stringify(value, { collectionStyle: "flow", flowCollectionPadding: false, lineWidth: 0 }).trim();
  const choices = offers.map(({ share, keeping }) => `darroch: ${write({ share, ...keeping })}`);
  const strata = offers[0]?.strata;
  return joinWords(choices, "or") + (strata ? `, with strata: ${write(strata)}` : "");
}
