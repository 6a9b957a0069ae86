import { catalogue, tablesNamedBy } from "../../cells/index.js";
import { InputError } from "../common/errors.js";
import { parseNotebook } from "../notebook/notebook.js";
import type { Files } from "../read/source.js";
import type { Edit } from "../report/controls.js";
import type { Draft, DraftQuestion } from "./draft.js";
import { AWAITING_ANSWERS } from "./proposal/describe.js";
import { type Proposal, propose } from "./proposal/index.js";
import { answerProvisionally } from "./proposal/provisional.js";
import { hasTwoEvents, writeNotebook } from "./write.js";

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
  draft: Draft,
  questions: readonly DraftQuestion[],
  edits: readonly Edit[] = [],
  readFiles: (names: string[]) => Files = () => draft.files,
): Starter {
  const readable = answerProvisionally(draft, questions);
  const proposal = readable
    ? proposeFor(readable, edits, readFiles)
    : hasTwoEvents(draft)
      ? AWAITING_ANSWERS
      : undefined;
  return { source: writeNotebook(draft, questions, proposal), proposal };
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
