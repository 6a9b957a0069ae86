import { InputError } from "../../common/errors.js";
import { OTHER_DESIGNS } from "../other-designs.js";
import { shortName } from "../source.js";
import { BadValue, type ColumnType, parseYesNo } from "../values.js";

/** For each occasion, the label of the capture, which is "1" if it has no other, or null if the fish was not caught. */
export type History = readonly (string | null)[];

const CAUGHT = "1";
const BLANK = "-";

function parseOccasion(text: string): string | null | undefined {
  if (/^(0+([.,]0+)?|-|n\/?a)$/i.test(text) || parseYesNo(text) === "no") return null;
  if (/^(0*1([.,]0+)?|✓|✔)$/.test(text) || parseYesNo(text) === "yes") return CAUGHT;
  return /^[\p{L}\d]+$/u.test(text) ? text.replace(/^0+/, "") : undefined;
}

/** Parses 10, 1 0, yes no, F0 or 23..00, of any number of occasions. A history of one digit has lost its zero. */
export function parseHistory(text: string): History | undefined {
  const bare = text.replace(/^'|[ ;]+$/g, "").replace(/^(\d+)\.0$/, "$1");
  if (bare.includes("..")) return bare.split("..").map((label) => label.trim().replace(/^0+/, "") || null);
  if (/^([01]+|[\dA-Z]{2}|\d)$/i.test(bare))
    return [...bare.toUpperCase().padStart(2, "0")].map((label) => (label === "0" ? null : label));
  const occasions = bare.split(/[ ,;]+/).map(parseOccasion);
  return occasions.length > 1 && occasions.every((label) => label !== undefined) ? occasions : undefined;
}

function isPlain(history: History): boolean {
  return history.every((label) => label === null || label === CAUGHT);
}

/** Checks each history and keeps it as it is typed, since what its labels mean depends on the whole table. */
export const historyColumn: ColumnType = {
  onBadValue: ["10", "01", "11"],
  join: (cells) => (cells.some(Boolean) ? cells.map((cell) => cell || BLANK).join(" ") : ""),
  reader: ({ cells, note, source }) => {
    const histories = cells.map(parseHistory).filter((history) => history !== undefined);
    const isLettered = (history: History): boolean => history.some((label) => /\p{L}/u.test(label ?? ""));
    const hasPlain = histories.some((history) => isPlain(history) && history[0] === CAUGHT);
    // A slip such as 12 or 1O must not pass for a stratum.
    const isSlip = (history: History): boolean =>
      hasPlain &&
      (isLettered(history) ||
        history.some(
          (label) => label && label !== CAUGHT && histories.filter((other) => other.includes(label)).length < 2,
        ));
    const isOfManyOccasions = histories.filter(({ length }) => length > 2).length > 1;
    if (isOfManyOccasions && !source.codes?.history) return refuseManyOccasions;
    return (text) => {
      const history = parseHistory(text);
      if (history?.length !== 2 || (!text.includes("..") && isSlip(history)))
        throw new BadValue("is not the history of a fish caught in one or both of two events.");
      if (/^'?\d$/.test(text)) note(`the history ${text} is read as 0${text.at(-1)}, which has lost its zero.`);
      if (text.split(" ").includes(BLANK)) note("a blank is read as a fish that was not caught in that event.");
      return text;
    };

    function refuseManyOccasions(): never {
      const occasions = Math.max(...histories.map(({ length }) => length));
      const [first, second, third] = source.columns?.history ?? [];
      const remedy = third
        ? `To use two of the occasions, name only their columns, as columns: {history: [${first}, ${second}]}.`
        : "To use two of the occasions, or to pool them into two, code each history as 10, 01, 11 or drop under codes.history.";
      const orDoubleTags =
        occasions === 4 && !third
          ? " If the four digits are two tags at each of two events, code them likewise, and correct for lost tags."
          : "";
      throw new InputError(
        `${source.file.map((path) => shortName(path, source.file)).join(", ")} has capture histories of ${occasions} occasions. ${OTHER_DESIGNS.manyOccasions} ${remedy}${orDoubleTags}`,
      );
    }
  },
};
