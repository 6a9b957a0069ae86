import { AGE_NOTATIONS, type AgeNotation } from "./source.js";
import { AmbiguousValue, BadValue, type ColumnType, isUnknown } from "./values.js";

// M3 has three years at sea and no freshwater age; 1F has one in fresh water and none at sea.
const PARTIAL = /^([x?rm][.,]?\d|[x?r][.,]\d+|[.,]\d|\d[.,]?[x?rf]|x\.x|unreadable|regenerated|unaged)$/i;
const EUROPEAN = /^(\d)[.,](1?\d)$/;
const SUBSCRIPTED = /^(\d)(?:_(\d)|\((\d)\)|([₁-₉]))$/;

/** Reads ages as European text ("1.3") or plain years ("5"). An age that is only partly read is unknown. */
export const ageColumn: ColumnType = {
  onBadValue: ["unknown"],
  join: (cells) => (cells.every(isUnknown) ? "" : cells.map((cell) => (isUnknown(cell) ? "x" : cell)).join(".")),
  reader: ({ source, cells, note }) => {
    const hasEuropean = cells.some((cell) => EUROPEAN.test(cell) && !/[.,]0$/.test(cell));
    return (text) => {
      if (PARTIAL.test(text)) {
        note("partial ages, such as 2.x or M3, count as unaged.");
        return null;
      }
      if (/^\d+\+$/.test(text)) note(`an age with a plus, such as 3+, is read as that many years.`);
      return readAge(text, source.ages ?? inferNotation(text, hasEuropean));
    };
  },
};

function inferNotation(text: string, hasEuropean: boolean): AgeNotation {
  if (SUBSCRIPTED.test(text)) return "gilbert-rich";
  if (/^\d\d$/.test(text)) {
    const [first, second] = text;
    const gilbertRich = Number(second) >= 1 && Number(second) <= Number(first) ? `, Gilbert-Rich ${text}` : "";
    throw new AmbiguousValue(`could be ${first}.${second}${gilbertRich} or ${text} years.`, "ages", AGE_NOTATIONS);
  }
  if (!hasEuropean && /^\d\.0$/.test(text)) {
    throw new AmbiguousValue(`could be a European age or ${text[0]} years.`, "ages", AGE_NOTATIONS);
  }
  return !hasEuropean && /^(\d|\d+\+)$/.test(text) ? "years" : "european";
}

function readAge(text: string, notation: AgeNotation): string {
  if (notation === "years") {
    const years = /^(\d{1,3})(\+|[.,]0)?$/.exec(text)?.[1];
    if (years === undefined) throw new BadValue("is not an age in whole years.");
    return String(Number(years));
  }
  const [first, second] = (SUBSCRIPTED.exec(text) ?? EUROPEAN.exec(text) ?? /^(\d)[- ]?(\d)$/.exec(text) ?? [])
    .slice(1)
    .filter(Boolean)
    .map((digits) => Number(digits.normalize("NFKC")));
  if (notation === "european") {
    if (first === undefined || SUBSCRIPTED.test(text)) throw new BadValue("is not a European age such as 1.3.");
    return `${first}.${second}`;
  }
  if (first === undefined || !second || second > first) throw new BadValue("is not a Gilbert-Rich age such as 52.");
  return `${second - 1}.${first - second}`;
}
