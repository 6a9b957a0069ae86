import { at, sum } from "../../../../src/common/lists.js";
import { type Block, phrase, prose, table } from "../../../../src/report/blocks.js";
import { count, live, percent } from "../../../../src/report/format.js";
import type { Agreement, TraitAgreement } from "./result.js";

export function agreementSection({ traits, verdict }: Agreement): Block[] {
  return [...traits.flatMap(traitBlocks), prose`${verdict}`];
}

function traitBlocks({ trait, classes, fish, n, agreed, kappa }: TraitAgreement, index: number): Block[] {
  const path = `agreement.traits.${index}`;
  const strength = kappa
    ? phrase` Cohen's κ, which is 0 for chance and 1 for perfect agreement, is ${live(`${path}.kappa`, kappa)}.`
    : "";
  return [
    prose`The ${trait} of ${live(`${path}.n`, n)} fish was judged twice, and alike for ${live(`${path}.agreed.value`, agreed.value, "percent")}.${strength}`,
    table({
      caption: `The first judgement of ${trait} against the second.`,
      columns: [{ label: "First" }, ...classes.map((label) => ({ label, group: "Second" })), { label: "Changed, %" }],
      rows: fish.map((row, k) => [at(classes, k), ...row.map(count), percent(sum(row) - at(row, k), sum(row))]),
    }),
  ];
}
