import { type Subject, sentencesOf } from "../../notebook/forms/conditions.js";
import { entriesOf, formFor, itemsOf, partAt, wayOf } from "../../notebook/forms/fit.js";
import type { Setting } from "../../notebook/settings.js";
import { type Form, type GroupForm, isSingle, type Labelled, type Part } from "../../report/forms.js";

/** A value as it stands in a form. Unlike a setting, it may have blank and half-filled rows. */
export interface Draft {
  /** The id outlasts edits, and so the inputs keep their focus. */
  readonly id: number;
  readonly form: Form;
  /** The value that the draft was made from. It is given back as it was written until the draft is touched. */
  readonly stored: Setting;
  readonly isTouched: boolean;
  readonly text: string;
  readonly rows: readonly Row[];
}

/** An item of a list, a part of a group, an entry of a record, the way that was chosen, or a condition. */
export interface Row extends Omit<Part, "form"> {
  readonly draft: Draft;
  readonly subject?: Subject;
}

/** Lists the assumptions that a scenario can pick. */
export type Assumptions = () => readonly Part[];

// A group of more parts than this shows only those in use, and offers the rest.
const MOST_PARTS_SHOWN = 7;

export function isSparse(form: GroupForm): boolean {
  return form.isSparse === true || form.parts().length > MOST_PARTS_SHOWN;
}

let lastId = 0;

export function createDraft(declared: Form, stored: Setting, assumptions: Assumptions): Draft {
  const form = formFor(declared, stored);
  const text = isSingle(form) && typeof stored === "string" ? stored : "";
  return { id: ++lastId, form, stored, isTouched: false, text, rows: rowsOf(form, stored, assumptions) };
}

export function createRow({ form, ...part }: Labelled & Partial<Part>, value: Setting, assumptions: Assumptions): Row {
  return { key: "", ...part, draft: createDraft(form, value, assumptions) };
}

function rowsOf(form: Form, stored: Setting, assumptions: Assumptions): Row[] {
  const row = (part: Labelled & Partial<Part>, value: Setting): Row => createRow(part, value, assumptions);
  switch (form.kind) {
    case "list": {
      // Where one row is the usual case, as with a harvest, it stands ready to be filled in.
      const unset = form.standard ?? (form.allowsOne && !isSingle(form.item) ? [null] : []);
      return (stored === null ? unset : itemsOf(stored)).map((item) => row({ label: "", form: form.item }, item));
    }
    case "group": {
      const values = new Map(entriesOf(form, stored));
      const isShown = (part: Part): boolean =>
        !isSparse(form) || part.isRequired === true || values.has(part.key) || (values.size === 0 && part.key === "by");
      const listed = form.parts().filter(isShown);
      const others = [...values.keys()].filter((key) => !listed.some((part) => part.key === key));
      const parts = [...listed, ...others.map((key) => partAt(form, key, assumptions()))];
      return parts
        .toSorted((a, b) => Number(b.key === "name") - Number(a.key === "name"))
        .map((part) => row(part, values.get(part.key) ?? null));
    }
    case "record":
      return entriesOf({}, stored).map(([key, value]) => row({ ...form.entry(key), key }, value));
    case "either": {
      const way = stored === null ? undefined : wayOf(form, stored);
      return way ? [row(way, stored)] : [];
    }
    case "conditions":
      return sentencesOf(form, stored).map(({ test, value, ...subject }) => ({ ...row(test, value), subject }));
    default:
      return [];
  }
}

export function withText(draft: Draft, text: string): Draft {
  return { ...draft, isTouched: true, text };
}

export function withRows(draft: Draft, rows: readonly Row[]): Draft {
  return { ...draft, isTouched: true, rows };
}

/** Replaces one of a draft's rows, or removes it. */
export function withRow(draft: Draft, old: Row, next?: Row): Draft {
  return withRows(
    draft,
    draft.rows.flatMap((row) => (row.draft.id === old.draft.id ? (next ?? []) : row)),
  );
}
