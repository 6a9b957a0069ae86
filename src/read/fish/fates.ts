import { greatest, groups } from "d3";
import { unique } from "../../common/lists.js";
import { memoise } from "../../common/memoise.js";
import { normaliseName } from "../../common/words.js";
import type { Value } from "../../tally/margin.js";
import { headerWords } from "../column-names.js";
import { placeOfRows, type Reading } from "../questions.js";
import { type TypedRow, type TypedTable, textIn } from "../table.js";
import { parseYesNo } from "../values.js";
import { CAPTURE_COLUMNS } from "./columns.js";
import { isFoundIn } from "./release-index.js";
import { saysDead } from "./signs.js";

const [RELEASED, UNRELEASED] = ["released", "unreleased"];

const FATE_HEADER = /\b(disposition|disp|dispo|fate|status|outcome|action|result)\b|^release( code| type)?$/;
const CONDITION_HEADER = /\b(condition|cond)\b/;
const REMOVED =
  /^(?!.*(?<!not |un)\breleased\b).*(?<!\b(tag|scales?|not) )\b(kept|retained|removed|culled|sold|kill|harvest|brood ?(stock)?|lethal|unreleased|not released|doa)\b/;
const REMOVED_CODE = /^(m|d|k|h|x|b|s|mo|mt|sac|bs)$/;
const RELEASED_WORD = /^(r|ra|rel|rls|a|l|t|tr|ok|(released?|alive|live|tagged)\b.*)$/;

// Fewer marks than this share change the estimate too little to stop a first report.
const GRAVE_SHARE = 0.02;

/** Returns a test for the rows of a first event whose fate is coded unreleased, or undefined if no source has the code. */
export function findUnreleased(tables: readonly TypedTable[]): ((row: TypedRow) => boolean) | undefined {
  const isUnreleased = (text: string | null): boolean => normaliseName(text ?? "") === UNRELEASED;
  const codedIn = memoise(({ source }: TypedTable) =>
    Object.entries(source.codes ?? {}).flatMap(([column, codes]) =>
      Object.values(codes).some(isUnreleased) ? column : [],
    ),
  );
  if (tables.every((table) => codedIn(table).length === 0)) return undefined;
  return (row) => codedIn(row.table).some((column) => isUnreleased(textIn(row, column)));
}

/** Asks about the marks whose fate suggests that they never rejoined the run, and returns them. */
export function askAboutFates(
  tables: readonly TypedTable[],
  marks: readonly TypedRow[],
  secondEvent: readonly TypedRow[],
  { ask }: Reading,
): TypedRow[] {
  const suspects = tables.flatMap((table) => findFates(table, marks));
  if (suspects.length === 0) return [];
  const isFound = isFoundIn(secondEvent);
  const shareFound = (rows: readonly TypedRow[]): number => rows.filter(isFound).length / rows.length;
  const usual = shareFound(marks);
  // Fish that are found again as often as the rest were released, and the column tells what became of them later.
  const doubtful = suspects.filter(({ rows }) => shareFound(rows) <= usual / 2);
  const asked = unique(doubtful.flatMap(({ rows }) => rows));
  for (const { table, column, word, rows } of doubtful) {
    const numbers = rows.map(({ number }) => number);
    const text =
      `${placeOfRows(table.file, numbers)}, column ${table.headers.get(column)}: "${word}" may be a fish that died or was kept at marking. ` +
      "If such a fish counts as a released mark, the estimate is too high.";
    const isGrave = asked.length >= GRAVE_SHARE * marks.length;
    const answers = [UNRELEASED, RELEASED];
    ask({
      source: table.source,
      key: ["codes", column, word],
      text,
      rows: numbers,
      answers,
      assumed: RELEASED,
      isGrave,
    });
  }
  return asked;
}

function findFates(table: TypedTable, marks: readonly TypedRow[]) {
  return [...table.headers].flatMap(([column, header]) => {
    const meansRemoved = CAPTURE_COLUMNS.has(column) ? undefined : readerOfFates(headerWords(header));
    // Most such columns have no word that is suspect even beside "released", and need no pass over their rows.
    const isSuspect = (cell: Value): boolean => meansRemoved?.(normaliseName(String(cell ?? "")), RELEASED) ?? false;
    if (!meansRemoved || !unique(table.columns.get(column) ?? []).some(isSuspect)) return [];
    const own = marks.filter((row) => row.table === table);
    const normalise = memoise(normaliseName);
    const byWord = groups(own, (row) => normalise(textIn(row, column) ?? ""));
    const [usual = ""] = greatest(byWord, ([, rows]) => rows.length) ?? [];
    const meanings = Object.values(table.source.codes?.[column] ?? {}).map(normaliseName);
    // Where most of the marks are dead, it is carcasses that were tagged.
    return byWord.flatMap(([word, rows]) =>
      rows.length < own.length / 2 && !meanings.includes(word) && meansRemoved(word, usual)
        ? { table, column, word: (rows[0] && textIn(rows[0], column)) ?? word, rows }
        : [],
    );
  });
}

/** Returns a test of a word in such a column, given its commonest. An M is a death only beside a word for release. */
function readerOfFates(name: string): ((word: string, usual: string) => boolean) | undefined {
  const asked = name.replace(/ (y n|yes no|1 0|0 1)$/, "");
  const inFull = (word: string): boolean => word.length <= 30 && (saysDead(word) || REMOVED.test(word));
  if (/^(dead|died|morts?|mortality|killed|kept|retained|harvested|sacrificed)$/.test(asked))
    return (word) => parseYesNo(word) === "yes" || inFull(word);
  if (/^(released|released alive|alive|live|survived)$/.test(asked))
    return (word) => parseYesNo(word) === "no" || inFull(word);
  if (FATE_HEADER.test(name))
    return (word, usual) =>
      inFull(word) || (REMOVED_CODE.test(word) && (RELEASED_WORD.test(usual) || (!usual && /disp|fate/.test(name))));
  return CONDITION_HEADER.test(name) ? (word) => word.length <= 30 && saysDead(word) : undefined;
}
