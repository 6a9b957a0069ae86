import { checked, decimal, listOf, nonEmpty, readText, type Schema } from "../../../src/notebook/schemas.js";
import { labelled } from "../../../src/notebook/shapes.js";

const MOST_ITEMS = 20;

export function shortList<Item>(item: Schema<Item>): Schema<Item[]> {
  return checked(nonEmpty(listOf(item)), ({ length }) =>
    length > MOST_ITEMS ? `give at most ${MOST_ITEMS} items.` : undefined,
  );
}

export const zeroOrMore = decimal("a number, zero or more", (value) => value >= 0);

/** The keys that describe one age group of a simulated run. */
export const AGE_GROUP_KEYS = {
  age: readText("an age, as 1.3 or 5", (typed) => (/^\d{1,2}(\.\d{1,2})?$/.test(typed) ? typed : undefined)),
  share: zeroOrMore,
  mean: labelled(
    "Mean length (mm)",
    decimal("a length in mm, from 150 to 2000", (length) => length >= 150 && length <= 2000),
  ),
  sd: labelled(
    "SD (mm)",
    decimal("a standard deviation in mm, from 10 to 300", (sd) => sd >= 10 && sd <= 300),
  ),
};
