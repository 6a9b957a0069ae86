import { at, unique } from "../../common/lists.js";
import { SEVERAL_COUNTS } from "../../read/fish/count.js";
import { element } from "../../report/html/dom.js";
import type { DraftQuestion } from "../../starter/answers.js";
import { APART, BLANK, isWhichFish, namesFish, POOLED } from "../../starter/answers.js";
import { isRole, ROLE_LABELS } from "../../starter/tables.js";
import { columnWords } from "../../tally/fish-set.js";
import { dropDown } from "./drop-down.js";

const ANSWER_LABELS = new Map(
  Object.entries({
    marked: "A marked fish",
    unmarked: "An unmarked fish",
    lost: "A recapture that had lost its tag",
    unread: "A recapture whose tag was not read",
    released: "It was released with its mark",
    unreleased: "It died or was kept, and is no mark",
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
    repeat: "A fish caught again within the event",
    [POOLED]: "All together",
    [APART]: "Each apart, and their sum",
  }),
);

function answerLabel(answer: string, [key]: readonly string[]): string {
  if (key === "role" && isRole(answer)) return ROLE_LABELS[answer];
  if (key === "where" && namesFish(answer)) return answer === BLANK ? "Those left blank" : answer;
  if (key === "columns" && answer !== "none") return `Read "${answer}"`;
  if (answer === "first" || answer === "second") return key === "repeats" ? "It is one fish" : `The ${answer} event`;
  return ANSWER_LABELS.get(answer) ?? answer;
}

const AS_SUGGESTED = "(as suggested)";

/** Shows questions that are put as one. Where they have the same answers, one click can give it to them all. */
export function questionGroupView(
  alike: readonly DraftQuestion[],
  answerOf: (question: DraftQuestion) => string | undefined,
  onAnswers: (answers: readonly (readonly [DraftQuestion, string])[]) => void,
): HTMLElement {
  const first = at(alike, 0);
  const isOneDoubt = first.key[0] === "role" && unique(alike.map(({ text }) => text)).length < alike.length;
  const parts = alike.map((question) => {
    const legend = isOneDoubt
      ? `What is ${question.tables[0]?.label}?`
      : question.text.replace(SEVERAL_COUNTS, "") +
        (question.remark ?? "") +
        (isWhichFish(question) ? " Which is the report about?" : "");
    return questionView(question, legend, answerOf(question), (value) => onAnswers([[question, value]]));
  });
  const common = first.answers.filter((answer) => alike.every(({ answers }) => answers.includes(answer)));
  const forAll = common.map((value): [string, string] => [value, answerLabel(value, first.key)]);
  const hasSuggestions = unique(alike.map(({ answers }) => answers[0])).length > 1;
  if (hasSuggestions) forAll.unshift([AS_SUGGESTED, "The first answer of each"]);
  return element(
    "div",
    {
      class: alike.every((question) => answerOf(question) !== undefined)
        ? "question-group"
        : "question-group unsettled",
    },
    ...(isOneDoubt ? unique(alike.map(({ text }) => text)).map((text) => element("p", {}, text)) : []),
    ...parts,
    first.key[0] === "codes" &&
      alike.length > 2 &&
      dropDown(
        `One answer for the rest of the ${columnWords(first.key[1] ?? "")} codes of ${first.tables[0]?.label}`,
        [["", "Give the unanswered words one answer…"], ...forAll],
        "",
        (value) =>
          onAnswers(
            alike.flatMap((question) =>
              answerOf(question) === undefined
                ? [[question, value === AS_SUGGESTED ? at(question.answers, 0) : value]]
                : [],
            ),
          ),
      ),
  );
}

/** Shows one question. No answer is ticked beforehand, so that none is given by default. */
function questionView(
  { id, key, answers }: DraftQuestion,
  legend: string,
  chosen: string | undefined,
  onAnswer: (value: string) => void,
): HTMLElement {
  // Several names may be one species, so any of them can be ticked together.
  const isTicked = (value: string): boolean => key[0] === "where" && namesFish(value);
  const ticked = chosen?.split("\n") ?? [];
  const inputs =
    answers.length > 0
      ? answers.map((value) =>
          element(
            "label",
            {},
            element("input", {
              type: isTicked(value) ? "checkbox" : "radio",
              name: id,
              value,
              checked: ticked.includes(value),
            }),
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
    element("legend", {}, legend),
    ...inputs,
  );
  view.addEventListener("change", ({ target }) => {
    if (!(target instanceof HTMLInputElement)) return;
    if (target.type === "checkbox") {
      const names = answers.filter(
        (value) => isTicked(value) && (value === target.value ? target.checked : ticked.includes(value)),
      );
      if (names.some((name) => name !== BLANK)) onAnswer(names.join("\n"));
      else target.checked = !target.checked;
      return;
    }
    // A date changes with each digit of its year, which starts with 0 until the fourth.
    const isUnfinished = target.type === "date" && (target.value === "" || target.value.startsWith("0"));
    if (!isUnfinished) onAnswer(target.value);
  });
  return view;
}
