import { joinWords, normaliseName } from "../../common/words.js";
import { headerWords, recogniseColumn } from "../column-names.js";
import { DROP } from "../source.js";
import { BadValue, type ColumnType, isUnknown, type JoinContext } from "../values.js";
import { AND, isNumbered, TAG_CODES } from "./tags.js";

const CODE_BY_NAME = new Map<string, string>(Object.entries(TAG_CODES));

export const tagColumn: ColumnType = {
  readsEveryWord: true,
  joiner: joinTagColumns,
  reader: ({ source }) => {
    const codes = new Map(Object.entries(source.codes?.tag ?? {}));
    const readPart = (part: string): string => {
      const meaning = codes.get(normaliseName(part));
      return meaning === undefined ? part : readCode(meaning);
    };
    return (text) => (text.includes(AND) ? text.split(AND).map(readPart).join(AND) : text);
  },
  readCode,
};

function readCode(meaning: string): string {
  const code = CODE_BY_NAME.get(normaliseName(meaning)) ?? (isNumbered(meaning) ? meaning : undefined);
  if (code !== undefined) return code;
  throw new BadValue(`is not ${joinWords([...CODE_BY_NAME.keys(), "drop", "a tag's number"], "or")}.`);
}

const PREFIX_HEADER = /\b(prefix|colou?r|series|letters?|batch|year|type|agency|freq|frequency|channel)\b/;
const SAYS_NO_TAG = /^(0|n|no|nil|none|no tag|new|unmarked|untagged)$/i;

/**
 * Makes one tag of several columns. They are its parts, as a colour and a number are, or each holds whole tags, as a
 * column of new tags and one of tags found on the fish do.
 */
function joinTagColumns(context: JoinContext): (cells: readonly string[]) => string {
  if (!holdWholeTags(context)) return joinParts;
  const codes = new Map(Object.entries(context.source.codes?.tag ?? {}));
  const meaningOf = (word: string): string => normaliseName(codes.get(normaliseName(word)) ?? "");
  return (cells) => {
    const filled = cells.filter((cell, index) => cell !== "" && cells.indexOf(cell) === index);
    if (filled.length < 2) return filled[0] ?? "";
    const dropped = filled.find((cell) => meaningOf(cell) === DROP);
    const telling = filled.filter((cell) => !saysNoTag(cell) && meaningOf(cell) !== "unmarked");
    const numbers = telling.filter(isNumbered);
    const word = telling.findLast((cell) => !isNumbered(cell));
    return dropped ?? ([...numbers, ...(word ? [word] : [])].join(AND) || (filled.at(-1) ?? ""));
  };
}

function saysNoTag(cell: string): boolean {
  return SAYS_NO_TAG.test(cell) || (isUnknown(cell) && !/^(\?|unk)/i.test(cell));
}

// A prefix that was filled down the sheet is no tag.
function joinParts(cells: readonly string[]): string {
  return isNumbered(cells.at(-1) ?? "") ? cells.join("") : (cells.at(-1) ?? "");
}

// A fish is not caught this often, so a number in more rows than this is a prefix.
const MOST_ROWS_OF_A_TAG = 12;

function holdWholeTags({ headers, rows, positions }: JoinContext): boolean {
  if (PREFIX_HEADER.test(headerWords(headers[0] ?? ""))) return false;
  const [first = 0, last = 0] = [positions[0], positions.at(-1)];
  const beside = new Map<string, string[]>();
  let hasWordForPrefix = false;
  for (const { cells } of rows) {
    const [lead = "", number = ""] = [cells[first], cells[last]];
    const numbers = beside.get(lead);
    if (numbers) numbers.push(number);
    else if (isNumbered(lead)) beside.set(lead, [number]);
    else hasWordForPrefix ||= isNumbered(number) && !saysNoTag(lead) && !/^(recap|lost|tl$)/i.test(lead);
  }
  const areNamedTags = headers.every((header) => recogniseColumn(header) === "tag");
  if (beside.size === 0) return !hasWordForPrefix && recogniseColumn(headers[0] ?? "") === "tag";
  const lists = [...beside.values()];
  const isShared = (numbers: readonly string[]): boolean =>
    new Set(numbers.filter(isNumbered)).size > 1 || numbers.length > (lists.length === 1 ? 1 : MOST_ROWS_OF_A_TAG);
  if (lists.filter(isShared).flat().length > lists.flat().length / 2) return false;
  const standsAlone = ({ cells }: (typeof rows)[number]): boolean =>
    isNumbered(cells[first] ?? "") !== isNumbered(cells[last] ?? "");
  return areNamedTags || rows.some(standsAlone);
}
