import type { ConditionsForm, Part } from "../../report/forms.js";
import { isSettings, type Setting } from "../settings.js";
import { keyWords } from "../shapes.js";

/** What one sentence of a form of conditions is about. The event is empty for all the fish. */
export interface Subject {
  readonly event: string;
  readonly column: string;
}

/** The key of the test that leaves fish out. Every other test keeps them. */
export const LEAVE_OUT = "not";

interface Sentence extends Subject {
  readonly test: Part;
  readonly value: Setting;
}

/** Takes conditions apart into sentences, each with one test of one column. */
export function sentencesOf(form: ConditionsForm, setting: Setting, event = ""): Sentence[] {
  return Object.entries(isSettings(setting) ? setting : {}).flatMap(([column, condition]) => {
    if (!event && form.events.some(({ value }) => value === column.toLowerCase()))
      return sentencesOf(form, condition, column);
    const tests: [string, Setting][] = isSettings(condition) ? Object.entries(condition) : [["", condition]];
    return tests
      .filter(([, value]) => value !== null)
      .map(([key, value]) => ({ event, column, test: testOf(form, column, key), value }));
  });
}

export function testOf(form: ConditionsForm, column: string, key: string): Part {
  return form.tests(column).find((test) => test.key === key) ?? { key, label: keyWords(key), form: { kind: "text" } };
}

/** Words a test to follow "whose length", as in "is at least". */
export function testWords(column: string, { key, label }: Part): string {
  if (key === "" || key === LEAVE_OUT) return "is";
  return `is ${(isDateColumn(column) && DATE_LIMITS[key]) || label.toLowerCase()}`;
}

const DATE_LIMITS: Readonly<Record<string, string>> = { min: "on or after", max: "on or before", below: "before" };

export function isDateColumn(column: string): boolean {
  return /date$/i.test(column);
}

export function unitOf(column: string): string {
  return /length$/i.test(column) ? "mm" : "";
}
