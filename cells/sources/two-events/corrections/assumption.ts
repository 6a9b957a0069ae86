import { isPlainObject } from "../../../../src/common/equal.js";
import { parseDecimal } from "../../../../src/common/numbers.js";
import type { DatedShare } from "../../../../src/methods/two-events/correction-schedule.js";
import { defineAssumption } from "../../../../src/notebook/assumption.js";
import { choiceField, groupField, optionalField } from "../../../../src/notebook/fields.js";
import { checked, dispatch, readText, recordOf, type Schema } from "../../../../src/notebook/schemas.js";
import { formOf, labelled, reshaped } from "../../../../src/notebook/shapes.js";
import type { Labelled } from "../../../../src/report/forms.js";
import { parseSpan } from "../../../../src/tally/spans.js";

function parseShare(typed: string): number | undefined {
  const [part, whole = 1, ...rest] = typed.split("/").map((number) => parseDecimal(number) ?? Number.NaN);
  const share = (part ?? Number.NaN) / whole;
  return rest.length === 0 && share >= 0 && share <= 1 ? share : undefined;
}

const sharesByDays = checked(
  recordOf(
    (days) => days.trim(),
    () => labelled("Share", readText("a share from 0 to 1, as 0.57 or 79/139", parseShare)),
    { noun: "days", name: { label: "Days", form: { kind: "days" } } },
  ),
  (shares) => {
    const spans = Object.keys(shares).map((days) => ({ days, span: parseSpan(days, "date") }));
    const unreadable = spans.find(({ span }) => !span);
    if (unreadable)
      return `"${unreadable.days}" is no date. Write it as 2024-07-01, or a range as 2024-07-01..2024-07-07.`;
    const overlap = spans.find(({ span: a }, index) =>
      spans.slice(0, index).some(({ span: b }) => a && b && a.first <= b.last && b.first <= a.last),
    );
    return overlap && `${overlap.days} overlaps other days of the list. Give each day once.`;
  },
).transform((shares): DatedShare[] =>
  Object.entries(shares)
    .flatMap(([days, share]) => [parseSpan(days, "date") ?? []].flat().map((span) => ({ ...span, share })))
    .sort((a, b) => a.first - b.first),
);

function datedOr<Other>(other: Schema<Other>, otherWays: readonly Labelled[]): Schema<Other | DatedShare[]> {
  const schema = dispatch<Other | DatedShare[]>((input) => (isPlainObject(input) ? sharesByDays : other));
  const ways = [...otherWays, { label: "By a share for each day", form: formOf(sharesByDays) }];
  return reshaped(schema, () => ({ kind: "either", none: "No correction", ways }));
}

const seasonEdge = datedOr(
  readText("travel, or shares by day as {2024-07-01: 0.5}", (typed) =>
    /^travel$/i.test(typed) ? ("travel" as const) : undefined,
  ),
  [{ label: "By the travel times", form: { kind: "fixed", value: "travel" } }],
);

export const correctionRules = defineAssumption(
  "corrections",
  groupField(
    { label: "Corrections", help: "Fish to take out of the counts before any estimate is made." },
    {
      start: optionalField({
        label: "Correct the first days",
        help: "The share of each day's unmarked fish that passed the marking site after marking began.",
        notation: "Give `travel`, to find it from travel times, or shares by day, as `{2024-07-01: 0.5}`.",
        schema: seasonEdge,
        example: "travel",
      }),
      end: optionalField({
        label: "Correct the last days",
        help: "The share of each day's marks that reached the recovery site before it closed.",
        notation: "Give `travel`, to find it from travel times, or shares by day, as `{2024-07-01: 0.5}`.",
        schema: seasonEdge,
        example: "travel",
      }),
      firstCaptures: optionalField({
        label: "Correct for repeat captures",
        help: "The share of the unmarked catch that was caught for the first time.",
        notation: "Give `tags`, to take that of the marked fish; one share; or shares by day.",
        schema: datedOr(
          readText("tags, a share above 0 and up to 1, or shares by day as {2024-07-01..2024-07-07: 0.92}", (typed) =>
            /^tags$/i.test(typed) ? ("tags" as const) : parseShare(typed) || undefined,
          ),
          [
            { label: "As among the marked fish", form: { kind: "fixed", value: "tags" } },
            { label: "By one share", form: { kind: "text" } },
          ],
        ),
        example: "tags",
      }),
      round: choiceField(
        { label: "Corrected counts", help: "Reports round each stratum to whole fish." },
        { false: "Keep fractions of fish", true: "Round to whole fish" },
      ),
    },
  ),
);
