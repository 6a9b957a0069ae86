import { catalogue, tablesNamedBy } from "../../cells/index.js";
import { InputError } from "../common/errors.js";
import { parseNotebook } from "../notebook/notebook.js";
import type { Files } from "../read/source.js";
import type { Edit } from "../report/controls.js";
import type { Draft, DraftQuestion } from "./draft.js";
import { type Proposal, propose } from "./proposal/index.js";
import { writeNotebook } from "./write.js";

export interface Starter {
  readonly source: string;
  /** There is no proposal where the files have no two events, or cannot yet be read. */
  readonly proposal: Proposal | undefined;
}

/**
 * Writes the notebook that a draft starts from, with the strata and groups that its fish call for. Every command and the
 * page come through here. `edits` are the user's own, which the proposal allows for and the caller goes on to apply.
 */
export function writeStarter(
  draft: Draft,
  questions: readonly DraftQuestion[],
  edits: readonly Edit[] = [],
  readFiles: (names: string[]) => Files = () => draft.files,
): Starter {
  const plain = writeNotebook(draft, questions);
  try {
    const notebook = parseNotebook(plain, "The notebook", catalogue, edits);
    const proposal = propose(notebook, readFiles(tablesNamedBy(notebook)));
    return { source: writeNotebook(draft, questions, proposal), proposal };
  } catch (error) {
    // Whoever opens the notebook reports this fault, in its proper place.
    if (error instanceof InputError) return { source: plain, proposal: undefined };
    throw error;
  }
}
