import { headerWords } from "./column-names.js";

/** The totals of a study. The unmarked fish of the second event may stand in for those examined. */
export const TOTALS = ["marked", "examined", "recaptured", "unmarked"] as const;
export type Total = (typeof TOTALS)[number];

export type TotalPositions = Partial<Record<Total, number>>;

const NO_TOTAL =
  /%|\b(rate|ratio|percent|pct|prop\w*|fraction|date|time|length|weight|est|estimated?|se|var\w*|efficiency|morts?|mortalit\w+|dead|lost|site|by|id)\b/i;
const FIRST_EVENT = /\b(first|1st|initial|mark(ing)?) (event|sample|run|pass|catch)|\b(event|sample|run|pass|day) ?1\b/;
const SECOND_EVENT =
  /\b(second|2nd|recap(ture)?|recovery|census) (event|sample|run|pass|survey|catch)|\b(event|sample|run|pass|day) ?2\b/;
const MARKS = /\b(n?marks?|n?marked|retmarks|tags|tagged|clipped|released|releases)\b/;
const CATCH = /\b(n?caught|n?catch|captured|captures|sampled|carcasses)\b/;

/** The total that a name gives in words, as "Number examined for marks" does. */
function parseTotalName(name: string): Total | "firstCatch" | undefined {
  if (name.length > 80 || NO_TOTAL.test(name.includes("%") ? name : headerWords(name))) return undefined;
  const words = headerWords(name);
  const [isFirst, isSecond] = [FIRST_EVENT.test(words), SECOND_EVENT.test(words)];
  const rest = words.replace(FIRST_EVENT, "").replace(SECOND_EVENT, "");
  if (/\b((un|not |non ?)(marked|tagged|clipped|recap\w*)|(no|without) (marks?|tags?))\b/.test(rest))
    return isFirst ? undefined : "unmarked";
  if (/\b(n?re ?cap\w*|recoveries|resight\w*|both|with (marks?|tags?))\b/.test(rest)) return "recaptured";
  if (/\brecovered\b/.test(rest) && (MARKS.test(rest) || !CATCH.test(rest))) return "recaptured";
  if (/\b(examined|inspected|checked|scanned)\b/.test(rest)) return "examined";
  if (MARKS.test(rest))
    return isSecond || (CATCH.test(rest) && !isFirst && !/\band\b/.test(rest)) ? "recaptured" : "marked";
  if (isFirst) return "firstCatch";
  return isSecond || CATCH.test(rest) ? "examined" : undefined;
}

// Letter case matters: beside M, the marks, m is the recaptures. The first symbol that is present is taken.
const SYMBOLS: Record<Total, readonly string[]> = {
  marked: ["n1", "N1", "M", "Mt", "Mi", "M1", "m"],
  examined: ["n2", "N2", "C", "Ct", "Ci", "c", "n", "nt", "ni"],
  recaptured: ["m2", "M2", "m", "mt", "mi", "R", "Rt", "Ri", "r"],
  unmarked: ["u2", "U2", "u", "U"],
};

/** Finds which of the names are totals, by their words or else by the textbooks' symbols. */
export function findTotals(names: readonly string[]): TotalPositions {
  const meanings = names.map(parseTotalName);
  // A second column of one name, as m is after M, has been numbered.
  const symbols = names.map((name) =>
    name
      .replace(/(?<=^[mM]) 2$/, "")
      .replace(/[\s_.]/g, "")
      .normalize("NFKC"),
  );
  const found: TotalPositions = {};
  const isFree = (position: number): boolean => position >= 0 && !Object.values(found).includes(position);
  for (const total of TOTALS) {
    const named = [...names.keys()].filter((position) => meanings[position] === total);
    const preferred = named.filter((position) => /large|cum|releas|total/i.test(names[position] ?? ""));
    const [only, other] = named.length > 1 ? preferred : named;
    const position =
      named.length > 0
        ? other === undefined && only
        : [
            ...SYMBOLS[total].map((symbol) => symbols.indexOf(symbol)),
            total === "marked" ? meanings.indexOf("firstCatch") : -1,
          ].find(isFree);
    if (typeof position === "number") found[total] = position;
  }
  return found;
}

export function hasAllTotals({ marked, examined, recaptured, unmarked }: TotalPositions): boolean {
  return marked !== undefined && recaptured !== undefined && (examined ?? unmarked) !== undefined;
}

/** Whether a cell is a whole number, with or without separators of thousands. */
export function isWholeNumber(cell: string): boolean {
  return /^(\d+|\d{1,3}([, '’]\d{3})+)([.,]00?)?$/.test(cell);
}

/** Whether a row's label says that it is the sum of other rows. */
export function isSumLabel(cell: string): boolean {
  return /^((grand|sub) ?)?totals?:?$|^(sum|all( \w+)?|both( sexes)?|combined|pooled|overall)$/i.test(cell);
}
