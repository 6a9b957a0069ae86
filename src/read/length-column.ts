import { tidyNumber } from "../common/numbers.js";
import { type LengthUnit, parseLengthUnit } from "./column-names.js";
import { isNotRecorded } from "./not-recorded.js";
import { BadValue, type ColumnType, readNumber } from "./values.js";

/** Adult fish whose median length is less than this were not measured in mm. */
export const SHORTEST_IN_MM = 150;

const MILLIMETRES: Record<LengthUnit, number> = { mm: 1, cm: 10, in: 25.4 };

/** Converts lengths to mm, and then applies the source's line, which turns one kind of length into another. */
export const lengthColumn: ColumnType = {
  onBadValue: ["unknown"],
  reader: ({ delimiter, header, source, note }) => {
    const { unit: stated, intercept = 0, slope = 1 } = source.length ?? {};
    const unit = stated ?? parseLengthUnit(header) ?? "mm";
    if (unit !== "mm") note(`lengths are in ${unit}, and are turned into mm.`);
    if (intercept !== 0 || slope !== 1) note(`each length becomes ${intercept} + ${slope} × mm.`);
    return (text) => {
      if (isNotRecorded(text)) return null;
      const [, digits = text, cellUnit] = /^(.*\d) ?(mm|cm|in|inch|inches)\.?$/i.exec(text) ?? [];
      const measured = readNumber(digits, delimiter);
      if (measured === 0) {
        note("a length of 0 counts as unmeasured.");
        return null;
      }
      const length = intercept + slope * measured * MILLIMETRES[parseLengthUnit(cellUnit ?? "") ?? unit];
      if (measured < 0 || !(length > 0 && length < Infinity)) throw new BadValue("is not a possible length.");
      // 57.3 cm would otherwise come to 572.9999999999999 mm, and fall below a limit of 573.
      return tidyNumber(length);
    };
  },
};
