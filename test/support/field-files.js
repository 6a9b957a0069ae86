import { GROWN, workbook } from "./single-fish.js";

const splitRows = (table) =>
  table
    .split("\n")
    .slice(1)
    .map((row) => row.split(","));
const [marks, examined] = [splitRows(GROWN.marks), splitRows(GROWN.examined)];

/** The made-up study as a crew might save it. With TL a lost tag and Maybe dropped: 120 marked, 196 examined, 46 recaptured. */
export const FIELD_FILES = {
  "upper.csv": `\uFEFFTagging, upper river\r\n\r\nFloy #,Fork Length\r\n${marks.slice(0, 60).join("\r\n")}\r\n,\r\n`,
  "lower.xlsx": workbook({
    Tags: [["Floy\n#", "Fork (cm)"], ...marks.slice(60).map(([tag, length]) => [Number(tag), length / 10])],
  }),
  "grounds.csv": Buffer.from(
    `\uFEFFTag No.;Length;Remarks\n${examined.map(([tag, length]) => `${tag || "-"};${length};`).join("\n")}\nTL;700;\nMaybe;650;<img src=x onerror=alert(1)> was seen here\n`,
    "utf16le",
  ),
};
