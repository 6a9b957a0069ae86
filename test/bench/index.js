// npm run bench -- [WORD] [--against RELEASE] measures the rows that have the word. It fails if a figure misses its target.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { buildRelease, RELEASE_ROWS } from "./against.js";
import { COMMAND_ROWS } from "./commands.js";
import { LIMIT_ROWS } from "./limits.js";
import { METHOD_ROWS } from "./methods.js";
import { PAGE_ROWS } from "./page.js";

const { values, positionals } = parseArgs({ options: { against: { type: "string" } }, allowPositionals: true });
const [word = ""] = positionals;
const rows = values.against ? RELEASE_ROWS : { ...PAGE_ROWS, ...METHOD_ROWS, ...COMMAND_ROWS, ...LIMIT_ROWS };
const root = values.against ? buildRelease(values.against) : ".";

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n\n| work | figure | target | met |\n|---|---|---|---|`,
);
for (const [work, measure] of Object.entries(rows)) {
  if (!work.toLowerCase().includes(word.toLowerCase())) continue;
  const figures = await measure(root);
  const isMet = figures.every(({ value, most }) => value <= most);
  const column = (key) => figures.map((figure) => `${Number(figure[key].toPrecision(3))} ${figure.unit}`).join("; ");
  console.log(`| ${work} | ${column("value")} | ${column("most")} | ${isMet ? "yes" : "**no**"} |`);
  if (!isMet) process.exitCode = 1;
}
