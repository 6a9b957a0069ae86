import { isPosition } from "../src/common/paths.js";
import type { ShortForm } from "../src/notebook/settings.js";
import { bootstrapSettings } from "./common/switches/bootstrap.js";
import { repeatsSettings } from "./common/switches/repeats.js";
import { sensitivitySettings } from "./common/switches/sensitivity.js";
import { uncertaintySettings } from "./common/switches/uncertainty.js";

/** One item stands for a list of one. A key under such a list is a key of its only item. */
const oneOrMore = (at: RegExp): ShortForm => ({
  at,
  expand(value, step) {
    if (isPosition(step)) return Array.isArray(value) ? value : [value];
    return Array.isArray(value) && value.length === 1 ? value[0] : value;
  },
});

/** A bare value stands for a mapping with that one key. */
const bareValue = (at: RegExp, key: string): ShortForm => ({
  at,
  expand: (value) => (typeof value === "string" ? { [key]: value } : value),
});

/** A class such as M4 stands for its sex and age. */
const baselineClass: ShortForm = {
  at: /^selectivity\.baseline$/,
  expand(value) {
    if (typeof value !== "string") return value;
    const [, sex, age = ""] = /^\s*([MF])?\s*(.*)/i.exec(value) ?? [];
    return sex ? { sex, age } : { age };
  },
};

/** The keys that can be written in short. Where two match one path, they apply in this order. */
export const SHORT_FORMS: readonly ShortForm[] = [
  ...[bootstrapSettings, repeatsSettings, sensitivitySettings, uncertaintySettings].map(({ shortForm }) => shortForm),
  oneOrMore(/^(harvest|runSize)$/),
  bareValue(/^runSize(\.\d+)?$/, "value"),
  oneOrMore(/^data\.(?!matrix$)\w+(\.margins\.\d+)?$/),
  oneOrMore(/^data\..*\.(file|sheet)$/),
  bareValue(/^data\.\w+(\.margins\.\d+)?(\.\d+)?(\.length\.pairs)?$/, "file"),
  baselineClass,
];
