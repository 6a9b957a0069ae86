import { capitalize, joinWords } from "../../common/words.js";
import { type ConditionsForm, type Form, isSingle, type Part } from "../../report/forms.js";
import { columnWords } from "../../tally/fish-set.js";
import type { Setting } from "../settings.js";
import { LEAVE_OUT, sentencesOf, testWords, unitOf } from "./conditions.js";
import { entriesOf, findOption, fits, formFor, itemsOf, partAt } from "./fit.js";

/** Puts a value in the words of its form, as "Fish harvested: 310, SE: 40". */
export function settingWords(declared: Form, setting: Setting, assumptions: readonly Part[]): string {
  if (setting === null) return "not set";
  const form = formFor(declared, setting);
  const inner = (part: Form, value: Setting): string => {
    const words = settingWords(part, value, assumptions);
    return /[,;:] /.test(words) && typeof value !== "string" ? `(${words})` : words;
  };
  const pairs = (entries: [string, Setting][], labelled: (key: string) => Pick<Part, "label" | "form">): string =>
    entries
      .filter(([, value]) => value !== null)
      .map(([key, value]) => `${labelled(key).label}: ${inner(labelled(key).form, value)}`)
      .join(", ") || "none";
  switch (form.kind) {
    case "list": {
      const items = itemsOf(setting).map((item) => settingWords(form.item, item, assumptions));
      return items.join(isSingle(form.item) ? ", " : "; ") || "none";
    }
    case "group":
      if (form.isList && itemsOf(setting).length === 2) return itemsOf(setting).join(" to ");
      return pairs(entriesOf(form, setting), (key) => partAt(form, key, assumptions));
    case "record":
      return pairs(entriesOf({}, setting), (name) => ({ label: name, form: form.entry(name).form }));
    case "either": {
      const way = form.ways.find((way) => fits(way.form, setting));
      return way?.form.kind === "fixed" ? way.label : settingWords(way?.form ?? { kind: "text" }, setting, assumptions);
    }
    case "conditions":
      return conditionWords(form, setting);
    case "choice":
      return findOption(form.options, String(setting))?.label ?? String(setting);
    default:
      return String(setting);
  }
}

function conditionWords(form: ConditionsForm, setting: Setting): string {
  const sentences = sentencesOf(form, setting).map(({ event, column, test, value }) => {
    const values = itemsOf(value).map((item) =>
      settingWords(test.form.kind === "list" ? test.form.item : test.form, item, []),
    );
    const fish = findOption(form.events, event)?.label ?? "fish";
    const verb = test.key === LEAVE_OUT ? "leave out" : "keep";
    const words = [
      verb,
      fish,
      "whose",
      columnWords(column),
      testWords(column, test),
      joinWords(values, "or"),
      unitOf(column),
    ];
    return words.filter(Boolean).join(" ");
  });
  return capitalize(sentences.join("; ") || "all the fish");
}
