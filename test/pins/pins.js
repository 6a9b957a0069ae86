// A pin is a notebook's results as YAML, with numbers to nine digits and a mark in place of each sentence.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { Document, isCollection, parse, visit } from "yaml";

const SENTENCE = "…";
const DIGITS = 9;
// Another machine may differ in the last bits of a logarithm, and in what is left when two equal sums are subtracted.
const [RELATIVE_TOLERANCE, ABSOLUTE_TOLERANCE] = [1e-7, 1e-12];

export const pinPath = (notebook) => `test/pins/results/${basename(notebook, ".md")}.yaml`;

export const readPin = (notebook) => parse(readFileSync(pinPath(notebook), "utf8"));

/** The results that a built command prints for `run --json`. */
export function commandResults(command, notebook) {
  const args = [command, "run", notebook, "--json"];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 26 });
  if (!stdout) throw new Error(`${notebook} did not run. ${stderr}`);
  return JSON.parse(stdout).results;
}

const isSentence = (text) => text.split(" ").length > 5 && /[a-z]{3} [a-z]/.test(text);

function shorten(_key, value) {
  if (typeof value === "number") return Number.isInteger(value) ? value : Number(value.toPrecision(DIGITS));
  return typeof value === "string" && isSentence(value) ? SENTENCE : value;
}

/** Writes each row of a table, or any other short part, on one line. */
export function formatPin(results) {
  const document = new Document(JSON.parse(JSON.stringify(results, shorten)));
  visit(document, (_key, node) => {
    if (!isCollection(node)) return;
    const isFlat = !node.items.some((item) => isCollection(item.value ?? item));
    node.flow = isFlat || JSON.stringify(node).length <= 400;
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

/** Lists where the results differ from a pin. A key that the pin lacks is no difference, but a longer list is. */
export function differencesFromPin(actual, pinned, path = "results") {
  const difference = () => [`${path} was ${JSON.stringify(pinned)}, and is ${JSON.stringify(actual)}`.slice(0, 300)];
  if (typeof pinned === "number") {
    const tolerance = Math.max(RELATIVE_TOLERANCE * Math.abs(pinned), ABSOLUTE_TOLERANCE);
    return typeof actual === "number" && Math.abs(actual - pinned) <= tolerance ? [] : difference();
  }
  if (pinned === SENTENCE) return typeof actual === "string" ? [] : difference();
  if (pinned === null || typeof pinned !== "object") return actual === pinned ? [] : difference();
  const isSameShape = Array.isArray(pinned)
    ? Array.isArray(actual) && actual.length === pinned.length
    : typeof actual === "object" && actual !== null && !Array.isArray(actual);
  if (!isSameShape) return difference();
  return Object.entries(pinned).flatMap(([key, part]) => differencesFromPin(actual[key], part, `${path}.${key}`));
}
