import { cross, median, quantile } from "d3";
import { sum, sumOf, unique } from "../../common/lists.js";
import { formatCount } from "../../common/numbers.js";
import { joinFirstFew } from "../../common/words.js";
import { columnName } from "../../tally/fish-set.js";
import { isSpeciesColumn } from "../../tally/mixtures.js";
import type { DraftRole, RoleDoubt } from "../tables.js";
import { isSameSheet, someCellsUnder } from "../tables.js";
import type { Placed, Relations } from "./placed.js";
import { inRole } from "./placed.js";
import type { TableProfile } from "./profile.js";
import { isWhollyTagged } from "./profile.js";

export type RoleDoubts = [TableProfile, RoleDoubt][];

export function doubtAll(
  profiles: readonly TableProfile[],
  text: string | undefined,
  roles: readonly DraftRole[],
): RoleDoubts {
  return text === undefined ? [] : profiles.map((profile) => [profile, { text, roles }]);
}

export function labels(profiles: readonly TableProfile[]): string {
  return joinFirstFew(profiles.map(({ table }) => table.label));
}

/** Doubts the tables whose fish may be counted twice, or may be missing, if the reading stands. */
export function doubtCounting(placed: readonly Placed[], relations: Relations): RoleDoubts {
  return [
    ...doubtUnusedCounts(placed),
    ...doubtTagReturns(placed, relations),
    ...doubtPassage(placed),
    ...doubtSamples(placed),
    ...doubtRivals(placed, relations),
  ];
}

/** A crew may list each tagged fish and only count the rest, and the list alone then has too many marks in it. */
function doubtUnusedCounts(placed: readonly Placed[]): RoleDoubts {
  const examined = inRole(placed, "recaptures").length > 0 ? [] : inRole(placed, "examined");
  return inRole(placed, "unused").flatMap((counts) => {
    const day = counts.timing?.middle;
    const isDuring = examined.some(
      ({ timing }) => day !== undefined && timing && day >= timing.early && day <= timing.late,
    );
    if (!isDuring || !counts.columns.count || counts.hasTags || counts.table.content.isHidden) return [];
    const text =
      `${counts.table.label} counts ${formatCount(counts.fish)} fish on the days of ${labels(examined)}. It belongs to the second event if they are further fish, which were examined and had no mark. ` +
      "It can go unused only if the fish that are listed were taken without regard to their tags.";
    return doubtAll([counts], text, ["examined"]);
  });
}

const TOO_RARE_FOR_CHANCE = 0.001;

/** Doubts a table of marked fish alone among others that have few, as anglers' returns or radio tracking would be. */
function doubtTagReturns(placed: readonly Placed[], { shared }: Relations): RoleDoubts {
  const [marks, examined] = [inRole(placed, "marks"), inRole(placed, "examined")];
  const recaptured = (profiles: readonly TableProfile[]): number =>
    sum(cross(marks, profiles, (first, second) => shared(first, second).all));
  return examined.flatMap((list) => {
    const others = examined.filter((other) => other !== list);
    const share = (recaptured(others) + 1) / (sumOf(others, ({ fish }) => fish) + 2);
    const isAllMarked = isWhollyTagged(list) && recaptured([list]) >= 0.9 * list.tags.size;
    if (others.length === 0 || !isAllMarked || share > 0.6 || share ** list.fish > TOO_RARE_FOR_CHANCE) return [];
    const text =
      `${list.table.label} holds only marked fish, unlike ${labels(others)}. Tags that were found without counting the unmarked fish, as by anglers or by radio, would make the estimate too low. ` +
      "It belongs to the second event only if the unmarked fish that were seen with them are in the other tables.";
    return doubtAll([list], text, ["examined"]);
  });
}

const FEWEST_JUDGED = 5;
const SALMON = /chinook|king|coho|silver|sockeye|red|chum|dog|pink|hump|steelhead|salmon|^\w{1,4}$/i;

/** Doubts a table beside two events if it seems to be of other fish, since even a sample would give the run its ages. */
function doubtSamples(placed: readonly Placed[]): RoleDoubts {
  const events = inRole(placed, "marks", "examined", "captures").filter(({ taggedShare }) => taggedShare > 0);
  const untagged = inRole(placed, "samples", "examined").filter(
    (table) => !events.includes(table) && table.fish >= FEWEST_JUDGED,
  );
  const lengthsOf = (profiles: readonly TableProfile[]): number[] =>
    profiles
      .flatMap(({ table, columns }) => columns.length?.flatMap((header) => someCellsUnder(table, header)) ?? [])
      .map(Number)
      .filter(Boolean);
  const speciesOf = ({ table }: TableProfile): string[] =>
    table.headers
      .filter((header) => isSpeciesColumn(columnName(header)))
      .flatMap((header) => unique(someCellsUnder(table, header)));
  return (events.length > 0 ? untagged : []).flatMap((sample) => {
    const [typical, usual] = [median(lengthsOf([sample])), lengthsOf(events)];
    const [least = 0, most = Infinity] = [0.02, 0.98].map((share) => quantile(usual, share));
    // One table may be in cm and another in mm.
    const isOtherSize =
      typical !== undefined && [0.1, 1, 10].every((factor) => factor * typical < least || factor * typical > most);
    const species = events.some((event) => speciesOf(event).length > 0) ? [] : speciesOf(sample);
    const finding = isOtherSize
      ? "has fish of another size than those of the two events"
      : species.length > 0 &&
        !species.some((name) => SALMON.test(name)) &&
        `has ${joinFirstFew(species)}, and the two events name no species`;
    return finding
      ? doubtAll(
          [sample],
          `${sample.table.label} ${finding}. If it is used, its fish are taken to be of the same run.`,
          ["samples"],
        )
      : [];
  });
}

function doubtPassage(placed: readonly Placed[]): RoleDoubts {
  const passage = inRole(placed, "passage");
  const overlap = ({ timing: one, table }: TableProfile, other: TableProfile): boolean =>
    !isSameSheet(table, other.table) &&
    (!one || !other.timing || (one.early <= other.timing.late && other.timing.early <= one.late));
  const rivals = passage.filter((counts) => passage.some((other) => overlap(counts, other)));
  const text = `${labels(rivals)} count fish on the same days. Their counts are added if both are used, which is right for two banks or channels, and wrong for two counts of the same fish.`;
  return doubtAll(rivals, text, ["passage"]);
}

/** Doubts both of two tables that have many rows in common, when neither is plainly a copy of the other. */
function doubtRivals(placed: readonly Placed[], { overlaps }: Relations): RoleDoubts {
  return placed.flatMap(({ profile, role }) => {
    const overlap = overlaps.get(profile);
    const other = placed.find((each) => each.profile === overlap?.whole);
    if (overlap?.kind !== "rival" || !other) return [];
    const text = `${profile.table.label} may be another version of ${other.profile.table.label}, or a part of it. ${overlap.why} To use both would count those fish twice.`;
    const doubt = { text, roles: [role, other.role] };
    return [
      [other.profile, doubt],
      [profile, doubt],
    ];
  });
}
