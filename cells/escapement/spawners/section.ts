import { formatCount } from "../../../src/common/numbers.js";
import { type Block, phrase, prose, table } from "../../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../../src/report/common-tables.js";
import { count, fixed, live, ofResult } from "../../../src/report/format.js";
import { FISH_LABELS, listSeasonParts, sideBySide } from "../../composition/engine/class-blocks.js";
import { withScope } from "../../data/tables/scope.js";
import type { Spawners } from "./result.js";

export function spawnersSection(
  { total, each, season, sampled }: Spawners,
  isAfterHarvest: boolean,
  confidence: number,
  scope: string | null,
): Block[] {
  const named = each.length > 1 ? each : [];
  const parts = named.flatMap(
    (period, index) => phrase` ${period.name}: ${live(`spawners.each.${index}.total`, period.total)}.`,
  );
  const tables = listSeasonParts("spawners", each, season);
  const blocks: Block[] = [
    isAfterHarvest
      ? prose`The run was estimated after the harvest, which is not taken from it again. There were ${live("spawners.total", total)} ${withScope("spawners", scope)}.${parts}`
      : prose`Taking the harvest from the run, with no class let fall below zero, leaves ${live("spawners.total", total)} ${withScope("spawners", scope)}.${parts}`,
    table({
      caption: "Fish left to spawn.",
      columns: [{ label: "Period" }, { label: "Run less harvest" }, ...estimateColumns("Spawners", confidence)],
      rows: tables.map((period) => [
        period.name,
        ...ofResult(`${period.path}.unfloored`, fixed(period.unfloored)),
        ...ofResult(`${period.path}.total`, ...estimateEntries(period.total)),
      ]),
      totals: named.length > 0 ? [named.length] : [],
      footnote: "Spawners are the sum of the classes, none of which is let fall below zero.",
    }),
  ];
  if (season.byAge.length + season.bySex.length > 0) {
    const rows = tables.flatMap(({ bySexAge, byAge, bySex }) => [...bySexAge, ...byAge, ...bySex]);
    const hasDagger = rows.some(({ floored, abundance }) => floored && abundance.value === 0);
    blocks.push({
      ...sideBySide("Spawners by sex and age.", tables, FISH_LABELS, ({ proportion, abundance, floored }, path) => [
        ...ofResult(`${path}.proportion`, fixed(proportion && 100 * proportion, 1)),
        ...ofResult(
          `${path}.abundance`,
          floored && abundance.value === 0 ? { value: 0, text: "0 †" } : fixed(abundance.value),
          fixed(abundance.se),
        ),
      ]),
      ...(hasDagger && { footnote: "A dagger marks a class whose harvest was more than its run." }),
    });
  }
  if (sampled) {
    blocks.push(
      sideBySide(
        `The ${formatCount(sampled.n)} fish sampled on the spawning grounds, for comparison.`,
        [{ name: "", path: "spawners.sampled", ...sampled }],
        ["Sampled", "%", "SE"],
        ({ n, proportion: { value, se } }) => [count(n), fixed(100 * value, 1), fixed(se && 100 * se, 1)],
      ),
    );
  }
  return blocks;
}
