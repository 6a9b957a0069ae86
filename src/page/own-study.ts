import { catalogue, tablesNamedBy } from "../../cells/index.js";
import { UNSAVED } from "../notebook/embedded.js";
import { parseNotebook } from "../notebook/notebook.js";
import { decode } from "../read/decode.js";
import { type Files, shortName } from "../read/source.js";
import type { Edit } from "../report/controls.js";
import { button, element } from "../report/html/dom.js";
import type { Draft, DraftQuestion } from "../starter/draft.js";
import { writeNotebook } from "../starter/write.js";
import { type LivePage, start } from "./start.js";

/** The report of files that have no notebook. `kept` are the assumptions of an earlier reading of them. */
export async function startDrafted(
  draft: Draft,
  questions: readonly DraftQuestion[],
  kept: readonly Edit[],
  showFiles: () => void,
): Promise<LivePage> {
  const written = (): string => writeNotebook(draft, questions, page.editor.current().settings);
  let saved: string | undefined;
  const save = (): void => {
    saved = written();
    download(UNSAVED, saved);
  };
  const study = { name: UNSAVED, source: writeNotebook(draft, questions), edits: [], files: draft.files };
  const page = await start(study, { actions: [button("Files", showFiles), button("Save notebook", save)] });
  await page.editor.edit(kept);
  const confirmLeaving = (event: Event): void => {
    if (draft.answers.size + page.editor.changes().length > 0 && saved !== written()) event.preventDefault();
  };
  addEventListener("beforeunload", confirmLeaving);
  return {
    ...page,
    stop() {
      removeEventListener("beforeunload", confirmLeaving);
      page.stop();
    },
  };
}

/** A notebook that was dropped with its tables. A browser gives no folders, so they are found by name. */
export function droppedNotebook(name: string, bytes: Uint8Array, dropped: Files): Parameters<typeof start>[0] {
  const { text: source } = decode(bytes, name);
  const paths = tablesNamedBy(parseNotebook(source, name, catalogue));
  const files = paths.map((path) => {
    const file = shortName(path, paths);
    return [
      path,
      dropped.get(file) ?? { problem: `${name} needs ${file}. Drop it together with the notebook.` },
    ] as const;
  });
  return { name, source, edits: [], files: new Map(files) };
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "text/markdown" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
