import type { Block } from "../../../src/report/blocks.js";
import { phrase, prose } from "../../../src/report/blocks.js";
import { live } from "../../../src/report/format.js";
import { changeBlocks } from "../../composition/engine/changes.js";
import { FISH_LABELS, listSeasonParts, shareEntries, sideBySide } from "../../composition/engine/class-blocks.js";
import type { Harvest } from "./result.js";

export function harvestSection({ each, season, changes }: Harvest, alpha: number): Block[] {
  const parts =
    each.length > 1
      ? each.flatMap(({ name, total }, index) => phrase` ${name}: ${live(`harvest.each.${index}.total`, total)}.`)
      : [];
  const lead = prose`The harvest is given as ${live("harvest.season.total", season.total)} fish.${parts}`;
  if (season.n === 0) return [lead];
  return [
    lead,
    sideBySide(
      "The harvest by sex and age.",
      listSeasonParts("harvest", each, season).filter(({ n }) => n > 0),
      FISH_LABELS,
      shareEntries,
    ),
    ...changeBlocks(changes, alpha, {
      changed: "so the harvest by class is right only if it was sampled in proportion through that period",
      steady: "so pooling the harvest's samples should do no harm",
    }),
  ];
}
