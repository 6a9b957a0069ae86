import { utils, write } from "@e965/xlsx";
import { runNotebook } from "./study.js";

export const series = (size, step, span, from) =>
  Array.from({ length: size }, (_, index) => from + (((index + 1) * step) % span));

const marked = series(120, 37, 400, 500).map((length, index) => ({ tag: index + 1, length }));
const recovered = marked.filter(({ tag, length }) => (length > 700 && tag % 2 === 0) || tag % 7 === 0);

/** A made-up study of 120 marks and 195 examined fish, 45 of them marked. test/reference/single-fish.R has the same. */
export const GROWN = {
  marks: ["tag,length", ...marked.map(({ tag, length }) => `${tag},${length}`)].join("\n"),
  examined: [
    "tag,length",
    ...recovered.map(({ tag, length }) => `${tag},${length + 10 + (tag % 9)}`),
    ...series(150, 53, 300, 600).map((length) => `,${length}`),
  ].join("\n"),
};

/** Runs `data` as it is written, on tables named as it names them. */
export function runData(data, tables, assumptions = "") {
  return runNotebook(`---\ndata: ${data}\n${assumptions}\n---\n`, tables);
}

/** Runs two tables that are joined by tag, with any further keys for their sources. */
export function runJoined(marks, examined, { onMarks = "", onExamined = "", assume = "" } = {}) {
  return runData(
    `{marks: {file: m.csv, ${onMarks}}, examined: {file: c.csv, ${onExamined}}}`,
    { "m.csv": marks, "c.csv": examined },
    assume,
  );
}

export const eventCounts = ({ results: { tallies } }) =>
  tallies && [tallies.marked, tallies.examined, tallies.recaptured];

export const listFindings = ({ results }) =>
  results.data.findings.map(({ kind, file, row }) => `${kind} ${file} ${row}`);

/** The bytes of a workbook whose sheets are lists of rows. */
export function workbook(sheets, bookType = "xlsx", date1904 = false) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  book.Workbook = { WBProps: { date1904 } };
  return new Uint8Array(write(book, { type: "array", bookType }));
}
