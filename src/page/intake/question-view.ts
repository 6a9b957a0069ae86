import { element } from "../../report/html/dom.js";
import type { DraftQuestion } from "../../starter/draft.js";

const ANSWER_LABELS = new Map(
  Object.entries({
    marked: "A marked fish",
    unmarked: "An unmarked fish",
    lost: "A recapture that had lost its tag",
    unread: "A recapture whose tag was not read",
    drop: "Leave the row out",
    unknown: "Unknown; the fish still counts",
    F: "Female",
    M: "Male",
    european: "European: 13 is 1.3",
    "gilbert-rich": "Gilbert-Rich: 52 is 5₂",
    years: "Plain years",
    "day-first": "Day first",
    "month-first": "Month first",
    "year-first": "Year first",
    swapped: "Swap the days and months back",
    unswapped: "They are right as they stand",
    none: "None of these",
    keep: "Each row is a fish",
    in: "inches",
  }),
);

function answerLabel(answer: string, [key]: readonly string[]): string {
  if (key === "columns" && answer !== "none") return `Read "${answer}"`;
  if (answer === "first" || answer === "second") return key === "repeats" ? "It is one fish" : `The ${answer} event`;
  return ANSWER_LABELS.get(answer) ?? answer;
}

/** Shows one question. No answer is ticked beforehand, so that none is given by default. */
export function questionView(
  { id, key, text, remark = "", answers }: DraftQuestion,
  chosen: string | undefined,
  onAnswer: (value: string) => void,
): HTMLElement {
  const inputs =
    answers.length > 0
      ? answers.map((value) =>
          element(
            "label",
            {},
            element("input", { type: "radio", name: id, value, checked: value === chosen }),
            answerLabel(value, key),
          ),
        )
      : [
          element(
            "label",
            {},
            "The second event began on",
            element("input", { type: "date", name: id, value: chosen }),
          ),
        ];
  const view = element(
    "fieldset",
    { class: chosen === undefined ? "question open" : "question" },
    element("legend", {}, text + remark),
    ...inputs,
  );
  view.addEventListener("change", ({ target }) => {
    if (!(target instanceof HTMLInputElement)) return;
    // A date changes with each digit of its year, which starts with 0 until the fourth.
    const isUnfinished = target.type === "date" && (target.value === "" || target.value.startsWith("0"));
    if (!isUnfinished) onAnswer(target.value);
  });
  return view;
}
