import { isEqual } from "../common/equal.js";
import { isSettings, type Setting, type Settings } from "../notebook/settings.js";
import { writeYaml } from "../notebook/yaml.js";
import { quoteForYaml } from "../read/question-wording.js";
import type { DraftQuestion } from "./answers.js";
import { type Draft, hasTwoEvents } from "./draft.js";
import { harvestIn } from "./harvest.js";
import { PROPOSED_KEYS, type Proposal } from "./proposal/index.js";
import { groupIntoSources } from "./sources.js";
import { withChosenFish } from "./which-fish.js";
import { writeData } from "./write-data.js";
import { commentLines, indent } from "./yaml-lines.js";

/**
 * Writes a commented notebook for the draft. `assumed` holds its assumptions, if they are not simply those proposed.
 * The reason for a proposal is given only while its keys stand unedited.
 */
export function writeNotebook(
  given: Draft,
  questions: readonly DraftQuestion[],
  proposal?: Proposal,
  assumed: Settings = { ...harvestIn(given), ...proposal?.settings },
): string {
  const draft = withChosenFish(given, questions);
  const sources = groupIntoSources(draft);
  const data = writeData(sources, draft.answers, questions);
  const unused = draft.tables
    .filter((table) => !sources.some(({ tables }) => tables.includes(table)))
    .flatMap(({ label, role, why }) =>
      commentLines(role === "harvest" ? `The harvest was copied from ${label}.` : `${label} is not used. ${why}`),
    );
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
    ...(hasEvents ? ["The estimate of abundance is {{ abundance.total }} {{ data.population }}.", ""] : []),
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
