import { isEqual } from "../common/equal.js";
import { at, unique } from "../common/lists.js";
import { isSettings, type Setting, type Settings } from "../notebook/settings.js";
import { writeYaml } from "../notebook/yaml.js";
import { describeAnswers, quoteForYaml } from "../read/questions.js";
import { wrap } from "../report/text/layout.js";
import { type Draft, type DraftQuestion, type DraftSource, groupIntoSources } from "./draft.js";
import { PROPOSED_KEYS, type Proposal } from "./proposal/index.js";
import { type DraftRole, ROLE_LABELS } from "./tables.js";

/** One key of a source in the notebook. Its value is undefined for a question that is still open. */
interface SourceEntry {
  readonly key: readonly string[];
  readonly value: string | readonly string[] | undefined;
  readonly comment?: string;
}

export function filesAndSheets({ tables }: DraftSource): { file: string[]; sheet: string[] | undefined } {
  const sheets = tables.flatMap(({ sheet }) => sheet ?? []);
  return {
    file: unique(tables.map(({ path }) => path)),
    sheet: sheets.length > 0 ? sheets.map((name) => name.trim()) : undefined,
  };
}

/**
 * Writes a commented notebook for the draft. `assumed` holds its assumptions, if they are not simply those proposed.
 * The reason for a proposal is given only while its keys stand unedited.
 */
export function writeNotebook(
  draft: Draft,
  questions: readonly DraftQuestion[],
  proposal?: Proposal,
  assumed: Settings = proposal?.settings ?? {},
): string {
  const sources = groupIntoSources(draft);
  const roles = unique(sources.map(({ role }) => role));
  const data = roles.flatMap((role) => {
    const roleSources = sources.filter((source) => source.role === role);
    const blocks = roleSources.map((source) => sourceLines(source, draft, questions));
    const stacked = blocks.flatMap((lines) => lines.map((line, index) => `${index === 0 ? "- " : "  "}${line}`));
    const grounds = roleSources.flatMap(({ tables }) =>
      tables.map(({ label, why, isUncertain }) => `${isUncertain ? "CHECK: " : ""}${label}: ${why}`),
    );
    return [
      ...[`${ROLE_LABELS[role]}.`, ...grounds].flatMap(commentLines),
      `${role}:`,
      ...indent(roleSources.length > 1 ? stacked : at(blocks, 0)),
    ];
  });
  const unused = draft.tables
    .filter(({ role }) => role === "unused")
    .flatMap(({ label, why }) => commentLines(`${label} is not used. ${why}`));
  const assumptions = Object.entries(assumed).filter(
    ([key, value]) =>
      !["format", "title", "data"].includes(key) && writeYaml(value) !== "" && writeYaml(value) !== "{}",
  );
  const isAsProposed = proposal && PROPOSED_KEYS.every((key) => isEqual(assumed[key], proposal.settings[key]));
  const proposed = isAsProposed ? proposal.settings : {};
  const hasEvents = hasTwoEvents(draft);
  const suggestions = (hasEvents ? SUGGESTIONS.events : SUGGESTIONS.samples).filter(
    ([key]) => !assumptions.some(([other]) => other === key),
  );
  return [
    "---",
    "format: 1",
    `title: ${quoteForYaml(draftTitle(draft, hasEvents))}`,
    "data:",
    ...indent([...data, ...unused]),
    ...assumptions.filter(([key]) => !(key in proposed)).flatMap(([key, value]) => settingLines(key, value)),
    ...(isAsProposed ? ["", ...commentLines(proposal.reason)] : []),
    ...Object.entries(proposed).flatMap(([key, value]) => settingLines(key, value)),
    "",
    "# Assumptions that you may want. Take away the # and put in your own values.",
    ...suggestions.map(([key, value, purpose]) => `# ${`${key}: ${value}`.padEnd(52)} # ${purpose}`),
    "---",
    "",
    ...(hasEvents ? ["The estimate of abundance is {{ abundance.total }}.", ""] : []),
  ].join("\n");
}

const WIDEST_LINE = 100;

/** Writes a key on one line if it fits, and otherwise with a line for each key under it. */
function settingLines(key: string, value: Setting): string[] {
  const line = `${writeYaml(key)}: ${writeYaml(value)}`;
  if (line.length <= WIDEST_LINE || !isSettings(value)) return [line];
  const entries = Object.entries(value).filter(([, inner]) => inner !== null);
  return [`${writeYaml(key)}:`, ...indent(entries.flatMap(([innerKey, inner]) => settingLines(innerKey, inner)))];
}

const EVENT_ROLES: readonly DraftRole[] = ["marks", "captures", "matrix"];

export function hasTwoEvents({ tables }: Draft): boolean {
  return tables.some(({ role }) => EVENT_ROLES.includes(role));
}

const SUGGESTIONS = {
  events: [
    ["include", "{length: {min: 400}}", "leave out small fish"],
    ["strata", "{by: date, every: 14}", "test for uneven capture, and stratify if need be"],
    ["groups", "{by: length, breaks: [660]}", "estimate sizes apart, as Case IV requires"],
    ["eggs", "{intercept: -7940, slope: 20}", "fecundity on length"],
  ],
  samples: [
    ["include", "{year: 2024}", "choose one run"],
    ["strata", "{by: date, breaks: [2024-07-15]}", "divide the season"],
    ["runSize", "[5200, {value: 3100, se: 240}]", "fish in each stratum: counted, or estimated"],
  ],
} as const;

function draftTitle({ tables }: Draft, hasEvents: boolean): string {
  const isSimulated = tables.some(({ path }) => /simulated/i.test(path));
  return `${hasEvents ? "Mark-recapture estimate" : "Age, sex and length"}${isSimulated ? " (simulated)" : ""}`;
}

function sourceLines(source: DraftSource, { answers }: Draft, questions: readonly DraftQuestion[]): string[] {
  const { file, sheet } = filesAndSheets(source);
  const answered = [...answers].flatMap(([id, value]): SourceEntry[] => {
    const [sourceId, ...key]: string[] = JSON.parse(id);
    return sourceId === source.id
      ? [{ key, value, comment: questions.find((question) => question.id === id)?.text }]
      : [];
  });
  const unanswered = questions
    .filter((question) => question.source.id === source.id && !answers.has(question.id))
    .map((question): SourceEntry => ({ key: question.key, value: undefined, comment: describeOpen(question) }));
  const lines: SourceEntry[] = [
    { key: ["file"], value: file },
    ...(sheet ? [{ key: ["sheet"], value: sheet }] : []),
    ...Object.entries(source.columns).map(([known, mapped]) => ({ key: ["columns", known], value: mapped })),
    ...Object.entries(at(source.tables, 0).tagCodes ?? {}).map(([word, value]) => ({
      key: ["codes", "tag", word],
      value,
    })),
    ...answered,
    ...unanswered,
  ];
  return nestedYaml(lines, 0);
}

function describeOpen({ text, answers, assumed }: DraftQuestion): string {
  const choice = describeAnswers(answers);
  return assumed === undefined
    ? `FILL IN: ${text} Write ${choice}.`
    : `CHECK: ${text} Write ${choice}; a blank is ${assumed}.`;
}

/** Writes the entries as YAML, with those that share a key gathered under it. */
function nestedYaml(lines: readonly SourceEntry[], depth: number): string[] {
  return unique(lines.map(({ key }) => at(key, depth))).flatMap((step) => {
    const under = lines.filter(({ key }) => key[depth] === step);
    const { key, value, comment } = at(under, under.length - 1);
    if (key.length > depth + 1) return [`${quoteForYaml(step)}:`, ...indent(nestedYaml(under, depth + 1))];
    const values = [value ?? []].flat().map(quoteForYaml);
    const text = values.length > 1 ? ` [${values.join(", ")}]` : values.map((item) => ` ${item}`).join("");
    return [...(comment ? commentLines(comment) : []), `${quoteForYaml(step)}:${text}`];
  });
}

function commentLines(text: string): string[] {
  return wrap(text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " "), " ".repeat(10))
    .split("\n")
    .map((line) => `# ${line.trim()}`);
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
