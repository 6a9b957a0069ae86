import { isPlainObject } from "../../../src/common/equal.js";
import type { StratifiedCounts } from "../../../src/methods/two-events/counts.js";
import { checked, dispatch, listOf, mapping, oneOf } from "../../../src/notebook/schemas.js";
import type { Source } from "../../../src/read/source.js";
import { SOURCE_KEYS } from "./source-keys.js";

type Stack = Source[];
type Margins = Stack[];

interface FishLayout {
  marks?: Margins | undefined;
  examined?: Margins | undefined;
  recaptures?: Margins | undefined;
  samples?: Margins | undefined;
  unmarked?: Stack | undefined;
  captures?: Stack | undefined;
  passage?: Stack | undefined;
  surveys?: Stack | undefined;
  fecundity?: Stack | undefined;
  matrix?: StratifiedCounts | Source | undefined;
}

const WITH_MARGINS = ["marks", "examined", "recaptures", "samples"] as const;
const STACKED = ["unmarked", "captures", "passage", "surveys", "fecundity"] as const;

/** A list of tables that each name their role, so that a role can be left blank for the user to fill in. */
export const listedTables = listOf(
  mapping({ ...SOURCE_KEYS, role: oneOf([...WITH_MARGINS, ...STACKED, "matrix", "unused"]) }),
);

type ListedTable = Source & { readonly role: string };

export function findListedFault({
  tables = [],
  matrix,
}: FishLayout & { tables?: ListedTable[] | undefined }): string | undefined {
  const matrices = tables.filter(({ role }) => role === "matrix").length + (matrix ? 1 : 0);
  return matrices > 1 ? "there are several matrices. A matrix is one table: keep one." : undefined;
}

export function placeListedTables<Layout extends FishLayout>({
  tables = [],
  ...rest
}: Layout & { tables?: ListedTable[] | undefined }): Omit<Layout, "tables"> {
  const inRole = (wanted: string): Stack => tables.flatMap(({ role, ...source }) => (role === wanted ? source : []));
  const given: FishLayout = rest;
  const placed: FishLayout = {};
  for (const role of WITH_MARGINS.filter((each) => inRole(each).length > 0)) {
    const [first = [], ...others] = given[role] ?? [];
    placed[role] = [[...first, ...inRole(role)], ...others];
  }
  for (const role of STACKED.filter((each) => inRole(each).length > 0))
    placed[role] = [...(given[role] ?? []), ...inRole(role)];
  const [matrix] = inRole("matrix");
  if (matrix) placed.matrix = matrix;
  return { ...rest, ...placed };
}

export function findUnmarkedFault({ unmarked, examined, recaptures }: FishLayout): string | undefined {
  if (unmarked && !recaptures)
    return "unmarked needs the recaptures beside it. Name their table under recaptures, or list both under examined.";
  return unmarked && examined ? "there are both unmarked and examined. Keep one or the other." : undefined;
}

/** The fish examined are the unmarked ones and the recaptures. */
export function withUnmarkedExamined<Layout extends FishLayout>({
  unmarked,
  ...rest
}: Layout): Omit<Layout, "unmarked"> {
  return unmarked ? { ...rest, examined: [[...unmarked, ...(rest.recaptures?.[0] ?? [])]] } : rest;
}

const { file: _file, sheet: _sheet, ...SHARED_KEYS } = SOURCE_KEYS;

/** The keys that every table of fish shares. A blank under `where` is a choice that is still to be made. */
export const sharedKeys = dispatch((input) => {
  const where = isPlainObject(input) && isPlainObject(input.where) ? input.where : {};
  const blank = Object.keys(where).find((column) => where[column] === null);
  return checked(
    mapping(SHARED_KEYS),
    () => blank && `where.${blank} is blank. Write the one to report on, or delete the line to pool them all.`,
  );
});

type SharedKeys = Omit<Source, "file" | "sheet">;

/** Gives the shared keys to each table of fish. A source's own keys come first. */
export function withSharedKeys<Layout extends FishLayout>({
  all,
  ...rest
}: Layout & { all?: SharedKeys | undefined }): Omit<Layout, "all"> {
  if (!all) return rest;
  const share = (source: Source): Source => mergeKeys(all, source);
  const given: FishLayout = rest;
  const shared: FishLayout = {};
  for (const role of WITH_MARGINS) if (given[role]) shared[role] = given[role].map((stack) => stack.map(share));
  if (given.captures) shared.captures = given.captures.map(share);
  if (given.passage && all.where)
    shared.passage = given.passage.map((source) => mergeKeys({ where: all.where }, source));
  return { ...rest, ...shared };
}

function mergeKeys(shared: SharedKeys, own: Source): Source {
  const codes = Object.keys({ ...shared.codes, ...own.codes }).map((column) => [
    column,
    { ...shared.codes?.[column], ...own.codes?.[column] },
  ]);
  const mappings = (["columns", "unreadable", "length", "set", "where"] as const)
    .filter((key) => shared[key])
    .map((key) => [key, { ...shared[key], ...own[key] }]);
  return {
    ...shared,
    ...own,
    ...Object.fromEntries(mappings),
    ...(shared.codes && { codes: Object.fromEntries(codes) }),
  };
}
