import { tablesNamedBy } from "../../../cells/index.js";
import type { Notebook } from "../../notebook/notebook.js";

/** Uses the storage of this tab. A browser may allow none, or too little, and the result is then undefined. */
export function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

/** Names a thing that the tab keeps for one study, which is known by the page's address and its first table. */
export function keyForStudy(thing: string, notebook: Notebook): string {
  return `escapement ${thing} ${location.pathname} ${tablesNamedBy(notebook)[0] ?? ""}`;
}
