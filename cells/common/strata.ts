import { at, unique } from "../../src/common/lists.js";
import { firstRepeatedName } from "../../src/common/words.js";
import { defineAssumption } from "../../src/notebook/assumption.js";
import { type Field, groupField, optionalField } from "../../src/notebook/fields.js";
import { checked, decimal, dispatch, listOf, nonEmpty, point, positive, text } from "../../src/notebook/schemas.js";
import { formOf, labelled, offering } from "../../src/notebook/shapes.js";
import { columnName, FISH_TRAITS } from "../../src/tally/fish-set.js";
import { detectScale, parsePoint } from "../../src/tally/spans.js";
import { MOST_STRATA } from "../../src/tally/strata.js";
import {
  DIVISION_KEYS,
  isShared,
  type StrataChoice,
  type StrataRule,
  type StratumLevel,
} from "../../src/tally/strata-rule.js";

const breaks = checked(listOf(point, "a list in square brackets, such as [2024-07-01, 2024-07-15]"), (points) => {
  if (unique(points.map(detectScale)).length > 1) return "the breaks mix dates and numbers. Give them alike.";
  if (points.length >= MOST_STRATA) return `these breaks make more than ${MOST_STRATA} strata. Take some out.`;
  const positions = points.map((typed) => parsePoint(typed, detectScale(typed)) ?? Number.NaN);
  const outOfOrder = positions.findIndex((position, index) => index > 0 && position <= at(positions, index - 1));
  if (outOfOrder < 0) return undefined;
  return `the breaks are out of order: ${points[outOfOrder]} does not come after ${points[outOfOrder - 1]}. List each once, in rising order.`;
});

const level = labelled(
  "a level",
  dispatch<StratumLevel>((input) => (Array.isArray(input) ? nonEmpty(listOf(offering("levels", text))) : text)),
);

const levels = checked(nonEmpty(listOf(level)), (all) => {
  const repeated = firstRepeatedName(all.flat());
  return repeated && `"${repeated}" is in two strata. List each value once.`;
});

export const RULE_FIELDS = {
  by: optionalField({
    label: "Divide by",
    help: "The column that places each fish in a stratum.",
    schema: offering("columns", text).transform(columnName),
  }),
  breaks: optionalField({
    label: "Breaks",
    help: "Each is the first value of the next stratum.",
    schema: breaks,
    example: "[2024-07-01, 2024-07-15]",
  }),
  every: optionalField({
    label: "Equal strata of",
    help: "A width in days, or in the column's own unit.",
    schema: positive,
    form: { kind: "number", step: 1 },
  }),
  start: optionalField({
    label: "Counted from",
    help: "Where equal strata start. Without it, at the first release.",
    schema: point,
    form: { kind: "text" },
  }),
  levels: optionalField({
    label: "Levels",
    help: "The strata in order. Values in one box are pooled.",
    notation: "A box is written as a nested list.",
    schema: levels,
    example: "[Upper, [Middle, Lower]]",
  }),
};

function checkedRule<Rule extends StrataRule>(field: Field<Rule>): Field<Rule> {
  const schema = checked(field.schema, (rule) => {
    const ways = DIVISION_KEYS.filter((way) => rule[way] !== undefined);
    if (ways.length > 1) return `${ways[0]} and ${ways[1]} each divide the fish. Keep one.`;
    if (rule.by === "date" && !Number.isInteger(rule.every ?? 1)) return "every must be a whole number of days.";
    return rule.start !== undefined && rule.every === undefined
      ? "start has no use without every. Add every, or remove start."
      : undefined;
  });
  return { ...field, schema };
}

function eventRule(event: string): Field<StrataRule | undefined> {
  const wording = { label: `${event} strata`, help: "A division of this event alone." };
  const { schema } = checkedRule(groupField(wording, RULE_FIELDS));
  const ways = [{ label: "Its own", form: { ...formOf(schema), isSparse: true } }];
  const form = { kind: "either", none: "As for both events", ways } as const;
  return optionalField({ ...wording, schema, form, example: "{by: date, every: 7}" });
}

const lag = optionalField({
  label: "Lag at recovery",
  help: "Each recovery stratum starts this many days, or units of its column, after its release stratum.",
  schema: decimal("a number of days, zero or more", (days) => days >= 0),
  form: { kind: "number", step: 1 },
});

const choice = checkedRule(
  groupField(
    { label: "Strata", help: "How both events are divided. Without it there is one stratum, or a matrix's own." },
    { ...RULE_FIELDS, lag, release: eventRule("Release"), recovery: eventRule("Recovery") },
  ),
);

function findLagFault({ lag, by, breaks, every, ...rest }: StrataChoice): string | undefined {
  if (lag === undefined) return undefined;
  if (!isShared(rest)) return "lag shifts strata that both events share. Remove it, or remove release and recovery.";
  if (FISH_TRAITS.includes(by ?? "")) return `lag is a delay between the events, and ${by} is no time. Remove it.`;
  if (by !== "date" && !(breaks ?? every)) return "lag shifts breaks, and there are none. Add by: date, or remove lag.";
  return by === "date" && !Number.isInteger(lag) ? "lag must be a whole number of days." : undefined;
}

export const strata = defineAssumption<StrataChoice>("strata", {
  ...choice,
  schema: checked(choice.schema, findLagFault),
});
