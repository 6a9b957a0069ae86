import { formatDay, parseIsoDay } from "../../common/days.js";
import { capitalize, joinWords } from "../../common/words.js";
import { type ConditionsForm, type Form, isSingle, type Labelled, type Part } from "../../report/forms.js";
import { columnWords } from "../../tally/fish-set.js";
import type { Setting } from "../settings.js";
import { LEAVE_OUT, sentencesOf, testWords, unitOf } from "./conditions.js";
import { entriesOf, findOption, formFor, itemsOf, partAt, wayOf } from "./fit.js";

/** Puts a value in the words of its form, as "Fish harvested: 310, SE: 40". */
export function settingWords(declared: Form, setting: Setting, assumptions: readonly Part[]): string {
  if (setting === null) return "not set";
  const form = formFor(declared, setting);
  const pairs = (entries: [string, Setting][], labelled: (key: string) => Labelled): string => {
    const given = entries.filter(([, value]) => value !== null);
    const phrases = given.map(([key, value]) => {
      const { label, form } = labelled(key);
      const words = settingWords(form, value, assumptions);
      return /[:;] /.test(words) && typeof value !== "string" ? `${label} (${words})` : `${label}: ${words}`;
    });
    return phrases.join(phrases.some((phrase) => phrase.includes(", ")) ? "; " : ", ") || "the defaults";
  };
  switch (form.kind) {
    case "list": {
      const items = itemsOf(setting).map((item) => settingWords(form.item, item, assumptions));
      const isNested = items.length > 1 && items.some((item) => item.includes("; "));
      return items.map((item) => (isNested ? `(${item})` : item)).join(isSingle(form.item) ? ", " : "; ") || "none";
    }
    case "group":
      if (form.isList && itemsOf(setting).length === 2) return itemsOf(setting).join(" to ");
      return pairs(entriesOf(form, setting), (key) => partAt(form, key, assumptions));
    case "record":
      return pairs(entriesOf({}, setting), (name) => ({
        label: settingWords(form.name.form, name, []),
        form: form.entry(name).form,
      }));
    case "either": {
      const way = wayOf(form, setting);
      return way?.form.kind === "fixed" ? way.label : settingWords(way?.form ?? { kind: "text" }, setting, assumptions);
    }
    case "conditions":
      return conditionWords(form, setting);
    case "choice":
      return findOption(form.options, String(setting))?.label ?? String(setting);
    case "date":
    case "days":
    case "point":
      return String(setting).split("..").map(pointWords).join(" to ");
    default:
      return String(setting);
  }
}

function pointWords(text: string): string {
  const day = parseIsoDay(text);
  return day === undefined ? text : `${formatDay(day)} ${text.slice(0, 4)}`;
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
