import { joinWords } from "../../src/common/words.js";
import { defineAssumption } from "../../src/notebook/assumption.js";
import { type Field, groupField, optionalField } from "../../src/notebook/fields.js";
import { oneOrMore, text, year } from "../../src/notebook/schemas.js";

const words = (label: string, help: string): Field<string | undefined> =>
  optionalField({ label, help, schema: text, form: { kind: "text" } });

const names = (label: string, help: string, example: string): Field<string[] | undefined> =>
  optionalField({ label, help, schema: oneOrMore(text), example });

export const studyDetails = defineAssumption(
  "study",
  groupField(
    { label: "Study", help: "What the study is of, and who did it. None of it changes a result." },
    {
      species: words("Species", "Such as Chinook salmon."),
      water: words("River or lake", "Where the study was done."),
      year: optionalField({
        label: "Year",
        help: "The year of the run.",
        schema: year,
        form: { kind: "number", step: 1 },
      }),
      authors: names("Authors", "They are named under the title, in this order.", "[A. Rivers, B. Brooks]"),
      agency: words("Agency", "It is named under the authors."),
      series: words("Report series", "The series and number of the report."),
      keywords: names("Keywords", "Words by which the report can be found.", "[escapement, mark-recapture]"),
    },
  ),
);

export type StudyDetails = NonNullable<typeof studyDetails.valueType>;

/** The lines that go under the title: the authors, and then the agency. */
export function listByline({ authors, agency }: StudyDetails): string[] {
  return [...(authors ? [joinWords(authors)] : []), ...(agency ? [agency] : [])];
}
