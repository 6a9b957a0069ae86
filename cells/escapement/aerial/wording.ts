import type { Basis } from "./counted.js";

export interface CountedSettings {
  readonly of: "spawners" | "run";
  readonly group?: string | undefined;
}

/** Names the total that this year's count is set against, to complete "That total is …". */
export function describeCounted(basis: Basis, { of, group }: CountedSettings): string {
  const harvest = of === "run" ? "before any harvest" : "with no harvest taken from it";
  const total = {
    run: `this report's run, ${harvest}`,
    season: `the season's run, predicted days included, ${harvest}`,
    spawners: "this report's spawners, which are the season's run less the harvest",
  }[basis];
  return group === undefined ? total : `the part that the group ${group} makes up of ${total}`;
}
