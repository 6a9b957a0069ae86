import { render } from "preact";
import { useState } from "preact/hooks";
import { nameOfResult } from "../../../../cells/overview/explanations/names.js";
import { resultAt } from "../../../../cells/overview/explanations/paths.js";
import { formatCount } from "../../../common/numbers.js";
import type { Report } from "../../../notebook/report.js";
import { sectionAt } from "../../../notebook/results.js";
import { formatResult } from "../../../report/format.js";
import { element } from "../../../report/html/dom.js";
import type { Board } from "./board.js";
import { exhibitsOf, firstSentence } from "./figures.js";
import { listNumbers, pinNumber, styleOf } from "./numbers.js";
import type { Pin } from "./pin.js";

interface Choice {
  readonly name: string;
  readonly section: string;
  /** The present value, or else the word "Figure" or "Table". */
  readonly preview: string;
  pin(): Pin;
}

const MOST_SHOWN = 80;

function listChoices(report: Report): Choice[] {
  const exhibits = report.sections.flatMap((section) =>
    exhibitsOf(section).map(
      ({ kind, caption }): Choice => ({
        name: firstSentence(caption),
        section: section.cell.title,
        preview: kind === "table" ? "Table" : "Figure",
        pin: () => ({ kind: "figure", cell: section.cell.id, caption }),
      }),
    ),
  );
  // The shortest paths are those of the main results, and the longest those of single classes.
  const paths = listNumbers(report).sort((a, b) => a.split(".").length - b.split(".").length);
  const numbers = paths.map(
    (path): Choice => ({
      name: nameOfResult(report, path),
      section: sectionAt(report, path)?.cell.title ?? "",
      preview: formatResult(path, resultAt(report, path), styleOf(path).style) ?? "",
      pin: () => pinNumber(report, path),
    }),
  );
  const shownAs = (word: string): Choice[] => exhibits.filter(({ preview }) => preview === word);
  const all = [...shownAs("Figure"), ...numbers, ...shownAs("Table")];
  // Some results stand at two paths.
  return [...new Map(all.map((choice) => [`${choice.name} ${choice.section} ${choice.preview}`, choice])).values()];
}

/** Each word of the search must begin a word of the choice, so that "male" does not find "female". */
function search(choices: readonly Choice[], query: string): Choice[] {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+(\.\d+)?/gu) ?? [];
  const wanted = wordsOf(query);
  return choices.filter(({ name, section, preview }) => {
    const words = wordsOf(`${name} ${section} ${/^(Figure|Table)$/.test(preview) ? preview : ""}`);
    return wanted.every((start) => words.some((word) => word.startsWith(start)));
  });
}

function Picker({ choices, board, close }: { choices: readonly Choice[]; board: Board; close(): void }) {
  const [query, setQuery] = useState("");
  const found = search(choices, query);
  const choose = (choice: Choice | undefined): void => {
    if (!choice) return;
    board.toggle(choice.pin());
    close();
  };
  return (
    <>
      <header>
        <input
          type="search"
          aria-label="Search the figures and numbers"
          placeholder="Search, as for “females 1.3”"
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            // The focus returns to the button that opens this list, which the same key must not press.
            event.preventDefault();
            choose(search(choices, event.currentTarget.value)[0]);
          }}
        />
        <button type="button" onClick={close}>
          Close
        </button>
      </header>
      <ul>
        {found.slice(0, MOST_SHOWN).map((choice) => (
          <li key={choice}>
            <button type="button" aria-pressed={board.has(choice.pin())} onClick={() => choose(choice)}>
              <span>
                {choice.name} <small>{choice.section}</small>
              </span>{" "}
              <span>{choice.preview}</span>
            </button>
          </li>
        ))}
      </ul>
      <p aria-live="polite">
        {found.length === 0 && "No figure or number has that name."}
        {found.length > MOST_SHOWN && `Search to find the other ${formatCount(found.length - MOST_SHOWN)}.`}
      </p>
    </>
  );
}

/** Opens the list of all that can be pinned. */
export function openPicker(report: Report, board: Board): void {
  const dialog = element("dialog", { class: "pin-picker", "aria-label": "Pin a figure or number", closedby: "any" });
  dialog.addEventListener("close", () => dialog.remove());
  render(<Picker choices={listChoices(report)} board={board} close={() => dialog.close()} />, dialog);
  document.body.append(dialog);
  dialog.showModal();
}
