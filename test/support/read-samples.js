import { collectNotes } from "../../src/common/notes.js";
import { readFish } from "../../src/read/fish/study.js";
import { readWithQuestions } from "../../src/read/questions.js";
import { groupBy } from "../../src/tally/margin.js";
import { encodeTables } from "./study.js";

/** Reads one table as samples. `tally` counts its fish by the values of a column, with "null" for the unknown. */
export function readSamples(table, source = {}) {
  const notes = collectNotes();
  const [margin] = readWithQuestions(encodeTables({ fish: table }), notes, (reading) =>
    readFish({ samples: [[{ file: ["fish"], ...source }]] }, reading),
  ).samples.margins;
  const notesAt = (level) => notes.list.flatMap((note) => (note.level === level ? note.message : [])).join("\n");
  return {
    tally: (column) => Object.fromEntries(groupBy(margin, [column]).map(({ values, count }) => [values[0], count])),
    info: notesAt("info"),
    warning: notesAt("warning"),
  };
}
