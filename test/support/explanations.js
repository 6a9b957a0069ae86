import { explainResult } from "../../cells/overview/explanations/index.js";
import { resultAt } from "../../cells/overview/explanations/paths.js";
import { texNumber } from "../../cells/overview/explanations/tex.js";
import { readTex } from "../../src/report/html/maths.js";

/** Works out the arithmetic of a formula from its TeX alone, as a reader with a calculator would. */
export function evaluateTex(tex) {
  let code = tex
    .replaceAll("{,}", "")
    .replaceAll("\\times", "*")
    .replace(/\\big[lr]/g, "")
    .replace(/\\(max|exp|sqrt)/g, "Math.$1");
  code = code.replaceAll("\\frac{", "divide{").replaceAll("}{", ",").replaceAll("{", "(").replaceAll("}", ")");
  code = code.replaceAll(")(", ")*(").replaceAll("^", "**");
  return new Function("divide", `return ${code}`)((top, bottom) => top / bottom);
}

/** Pearson's statistic, from the textbook formula. */
function chiSquareOf({ rows }) {
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  const table = rows.map(({ counts }) => counts);
  const terms = table.flatMap((row) =>
    row.map((observed, column) => {
      const expected = (sum(row) * sum(table.map((other) => other[column]))) / sum(table.flat());
      return expected > 0 ? (observed - expected) ** 2 / expected : 0;
    }),
  );
  return sum(terms);
}

/** Lists the numbers of a report that can be clicked: those in prose, and the entries of tables that have a path. */
export function listClickable(report) {
  const blocks = report.sections.flatMap((section) => section.blocks());
  const quoted = [...report.notebook.body.quotations.values()].filter(({ kind }) => kind === "result");
  const hasPath = (part) => typeof part !== "string" && part.path;
  return {
    live: [
      ...blocks.flatMap((block) => block.content ?? []).filter(hasPath),
      ...quoted.filter(({ path }) => resultAt(report, path) !== undefined),
    ],
    entries: blocks.flatMap((block) => block.rows?.flat() ?? []).filter(hasPath),
  };
}

/** Explains every number that can be clicked, and every input that those lead to. */
export function explainAll(report) {
  const { live, entries } = listClickable(report);
  const paths = new Set([...live, ...entries].map(({ path }) => path));
  const explanations = [];
  for (const path of paths) {
    const explanation = explainResult(report, path);
    explanations.push(explanation);
    for (const input of explanation.inputs) if (input.path) paths.add(input.path);
  }
  return explanations;
}

// The numbers are shown to four digits, or to whole fish, so the arithmetic can be out by that rounding.
function isNear(worked, result, numbers) {
  const wholeFish = numbers.match(/\d\{,\}\d/g)?.length ?? 0;
  return Math.abs(worked - result) <= 1.5e-3 * Math.abs(result) + (/frac/.test(numbers) ? 1e-9 : 0.5 * wholeFish + 0.1);
}

function findFormulaFaults({ symbol, symbols, numbers, result, isSquared }, { counts, method }) {
  const { fault } = readTex(`${symbol} = ${symbols} = ${numbers ?? ""} = ${texNumber(result)}`, false);
  if (fault) return [fault];
  if (symbol === "\\chi^2")
    return Math.abs(chiSquareOf(counts) - result) < 1e-6 ? [] : [`the counts do not give ${result}`];
  if (numbers === undefined) return [];
  const worked = evaluateTex(numbers) ** (isSquared ? 0.5 : 1);
  const isRight =
    isNear(worked, result, numbers) || (/rounded to whole fish/.test(method) && Math.abs(worked - result) < 1);
  return isRight ? [] : [`${symbol} = ${numbers} gives ${worked}, and not ${result}`];
}

const KEY_OR_JUNK = /\b[a-z]+[A-Z]\w*|\b[a-z]+\.[a-z]+\.\w|NaN|undefined|null|Infinity|\{\w+\}|\[object/;

/** Lists what is wrong with a report's explanations. The list is empty if each is plain, and its arithmetic is right. */
export function findExplanationFaults(report) {
  const explained = explainAll(report).flatMap((explanation) => {
    const { path, cell, name, text, limits, method, formulas, variance, inputs, uncertainty } = explanation;
    const words = [name, text, limits ?? "", method, uncertainty, ...inputs.map((input) => input.name)];
    const isOwn = cell?.code !== undefined;
    return [
      ...(name.startsWith("A result") ? ["has no name"] : []),
      ...words.filter((sentence) => !isOwn && KEY_OR_JUNK.test(sentence)),
      ...[...formulas, variance ?? []].flat().flatMap((formula) => findFormulaFaults(formula, explanation)),
    ].map((fault) => `${path}: ${fault}`);
  });
  const misplaced = listClickable(report).entries.filter(({ path, value, limits }) => {
    const result = resultAt(report, path);
    if (limits) return limits[0] !== result?.ci[0];
    const parts = typeof result === "number" ? [result] : Object.values(result ?? {});
    return !parts.some((part) => part === value || 100 * part === value);
  });
  return [...explained, ...misplaced.map(({ path, text }) => `${path}: is not the ${text} of its table`)];
}
