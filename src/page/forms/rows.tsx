import type { ComponentChildren } from "preact";
import { useContext, useState } from "preact/hooks";
import { settingWords } from "../../notebook/forms/words.js";
import { isSettings } from "../../notebook/settings.js";
import { type Form, isSingle, type ListForm, type RecordForm } from "../../report/forms.js";
import { createRow, type Draft, isSparse, type Row, withRow, withRows } from "./draft.js";
import { placeRows, settingOf } from "./draft-setting.js";
import { idOf, Message, type NestedProps, RemoveButton, Scope } from "./form-scope.js";
import { asksAbsentPeriod, Cell } from "./group.js";
import { SingleInput } from "./single-input.js";

/** Whether every row of such items has the same inputs, so that the rows make a grid under one line of labels. */
function isFlat(form: Form): boolean {
  return form.kind === "group"
    ? !isSparse(form) && form.parts().every((part) => isSingle(part.form))
    : isSingle(form) || form.kind === "list";
}

interface RowsProps extends Pick<NestedProps, "draft" | "path" | "label" | "onChange"> {
  readonly noun: string;
  readonly isGrid: boolean;
  /** Whether there is one row, and no use for another. */
  readonly isSole?: boolean;
  blank(): Row;
  children(row: Row & { readonly path: string }, label: string): ComponentChildren;
}

/** Folds a row of many inputs under a line that gives its value in words. */
function Card({ row, startsOpen, children }: { row: Row; startsOpen: boolean; children: ComponentChildren }) {
  const { assumptions, message } = useContext(Scope);
  const [isOpen, setOpen] = useState(startsOpen || row.draft.stored === null);
  const holds = ({ id, rows }: Draft): boolean => id === message?.draft || rows.some(({ draft }) => holds(draft));
  const isShown = isOpen || holds(row.draft);
  const { form } = row.draft;
  const value = settingOf(row.draft);
  const { name = row.key, ...rest } = isSettings(value) ? value : {};
  return (
    <details class="card" open={isShown} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {name && <b>{String(name)} </b>}
        {value === null ? "New" : Object.keys(rest).length > 0 && settingWords(form, rest, assumptions())}
      </summary>
      {isShown && children}
    </details>
  );
}

function Rows({ draft, path, label, noun, isGrid, isSole, blank, children, onChange }: RowsProps) {
  const { focus } = useContext(Scope);
  const add = (): void => {
    const row = blank();
    focus(idOf(row.draft, "row"));
    onChange(withRows(draft, [...draft.rows, row]));
  };
  const remove = (row: Row): void => {
    focus(idOf(draft, "add"));
    onChange(withRow(draft, row));
  };
  return (
    <div class={isGrid ? "rows grid" : "rows"} id={idOf(draft)}>
      {placeRows(draft, path).map((row, index) => (
        <div class="row" key={row.draft.id} id={idOf(row.draft, "row")}>
          {isGrid ? (
            children(row, `${label}, row ${index + 1}`)
          ) : (
            <Card row={row} startsOpen={draft.rows.length === 1}>
              {children(row, `${label}, row ${index + 1}`)}
            </Card>
          )}
          {(!isSole || row.draft.stored !== null) && (
            <RemoveButton label={`row ${index + 1} of ${label}`} onClick={() => remove(row)} />
          )}
          <Message draft={row.draft} />
        </div>
      ))}
      {!isSole && (
        <button type="button" class="add" id={idOf(draft, "add")} onClick={add}>
          + Add {noun}
        </button>
      )}
    </div>
  );
}

export function ListRows({ form, View, ...props }: NestedProps & { readonly form: ListForm }) {
  const { assumptions, offer } = useContext(Scope);
  const { draft, column, onChange } = props;
  return (
    <Rows
      {...props}
      noun={form.noun}
      isGrid={isFlat(form.item)}
      isSole={draft.rows.length === 1 && asksAbsentPeriod(form.item, offer)}
      blank={() => createRow({ label: "", form: form.item }, null, assumptions)}
    >
      {(row, label) => (
        <View
          draft={row.draft}
          path={row.path}
          label={label}
          column={column}
          isAlone={draft.rows.length === 1}
          onChange={(next, isTyping) => onChange(withRow(draft, row, { ...row, draft: next }), isTyping)}
        />
      )}
    </Rows>
  );
}

export function RecordRows({ form, View, ...props }: NestedProps & { readonly form: RecordForm }) {
  const { assumptions } = useContext(Scope);
  const { draft, onChange } = props;
  // The name is typed into a draft of its own, whose id is no other draft's.
  const nameOf = (row: Row): Draft => ({ ...row.draft, id: -row.draft.id, form: form.name.form, text: row.key });
  return (
    <Rows
      {...props}
      noun={form.noun}
      isGrid={isFlat(form.entry("").form)}
      blank={() => createRow({ ...form.entry(""), key: "" }, null, assumptions)}
    >
      {(row, label) => (
        <div class="parts">
          <Cell draft={nameOf(row)} label={form.name.label}>
            <SingleInput
              draft={nameOf(row)}
              path=""
              label={`${label}: ${form.name.label}`}
              onChange={({ text }, isTyping) => onChange(withRow(draft, row, { ...row, key: text }), isTyping)}
            />
          </Cell>
          <Cell draft={row.draft} label={form.entry("").label}>
            <View
              draft={row.draft}
              path={row.key ? row.path : ""}
              label={`${label}: ${form.entry("").label}`}
              onChange={(next, isTyping) => onChange(withRow(draft, row, { ...row, draft: next }), isTyping)}
            />
          </Cell>
        </div>
      )}
    </Rows>
  );
}
