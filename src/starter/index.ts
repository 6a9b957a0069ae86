import { catalogue, tablesNamedBy } from "../../cells/index.js";
import { InputError } from "../common/errors.js";
import { at } from "../common/lists.js";
import { joinWords } from "../common/words.js";
import { parseNotebook } from "../notebook/notebook.js";
import type { Files } from "../read/source.js";
import type { Edit } from "../report/controls.js";
import { columnWords } from "../tally/fish-set.js";
import type { DraftQuestion } from "./answers.js";
import { APART } from "./answers.js";
import type { Draft } from "./draft.js";
import { hasTwoEvents } from "./draft.js";
import { AWAITING_ANSWERS } from "./proposal/describe.js";
import type { Proposal } from "./proposal/index.js";
import { propose } from "./proposal/index.js";
import { answerProvisionally } from "./proposal/provisional.js";
import { chosenFish, withChosenFish } from "./which-fish.js";
import { writeNotebook } from "./write.js";

export interface Starter {
  readonly source: string;
  /** There is no proposal where the files have no two events or cannot be read, or the user has left nothing open. */
  readonly proposal: Proposal | undefined;
}

/**
 * Writes the notebook that a draft starts from, with the strata and groups that its fish call for. Every command and
 * the page come through here. `edits` are the user's own, which the proposal allows for and the caller goes on to
 * apply.
 */
export function writeStarter(
  given: Draft,
  questions: readonly DraftQuestion[],
  edits: readonly Edit[] = [],
  readFiles: (names: string[]) => Files = () => given.files,
): Starter {
  const draft = withChosenFish(given, questions);
  const readable = answerProvisionally(draft, questions);
  const proposed = (apart: Proposal | undefined): Proposal | undefined => {
    if (!readable) return hasTwoEvents(draft) ? AWAITING_ANSWERS : undefined;
    const own = Object.entries(apart?.settings ?? {}).map(([path, value]) => ({ path, value }));
    return proposeFor(readable, [...own, ...edits], readFiles);
  };
  const apart = divisionsAnswered(draft, questions, edits);
  const proposal = combineProposals(apart, proposed(apart));
  return { source: writeNotebook(draft, questions, proposal), proposal };
}

function divisionsAnswered(
  draft: Draft,
  questions: readonly DraftQuestion[],
  edits: readonly Edit[],
): Proposal | undefined {
  const columns = chosenFish(draft, questions).flatMap(({ question, answer }) =>
    answer === APART ? at(question.key, 1) : [],
  );
  if (columns.length === 0) return undefined;
  const each = joinWords(columns.map(columnWords));
  const own = edits.filter(({ path, value }) => /^groups\b/.test(path) && value !== null);
  if (own.length > 0) {
    const advice = `Your own groups are kept, so to estimate each ${each} apart, add it to what they are grouped by.`;
    return columns.every((column) => JSON.stringify(own).includes(column))
      ? undefined
      : { settings: {}, reason: advice, notice: advice };
  }
  const notice = `Each ${each} is estimated apart, because no recapture went from one to another.`;
  return { settings: { groups: { by: columns.length > 1 ? columns : at(columns, 0) } }, reason: notice, notice };
}

function combineProposals(first: Proposal | undefined, second: Proposal | undefined): Proposal | undefined {
  if (!first || !second?.notice) return first ?? second;
  return {
    settings: { ...second.settings, ...first.settings },
    reason: `${first.reason} ${second.reason}`,
    notice: `${first.notice} ${second.notice}`,
  };
}

function proposeFor(draft: Draft, edits: readonly Edit[], readFiles: (names: string[]) => Files): Proposal | undefined {
  try {
    const notebook = parseNotebook(writeNotebook(draft, []), "The notebook", catalogue, edits);
    return propose(notebook, readFiles(tablesNamedBy(notebook)));
  } catch (error) {
    // Whoever opens the notebook reports this fault, in its proper place.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
