import { useContext, useRef, useState } from "preact/hooks";
import { findOption } from "../../notebook/forms/fit.js";
import { settingWords } from "../../notebook/forms/words.js";
import type { ListForm } from "../../report/forms.js";
import { detectScale, parsePoint } from "../../tally/spans.js";
import { createRow, type Row, withRow, withRows } from "./draft.js";
import { idOf, Message, type PartProps, Picker, RemoveButton, Scope } from "./form-scope.js";
import { ANOTHER, inputKind, onceLeft, useFocusOnceTyped, useOptions } from "./single-input.js";

/** Shows a list of single values, each as a chip that can be removed, and a place to add another. */
export function Chips({ draft, form, path, label, column, onChange }: PartProps & { readonly form: ListForm }) {
  const { assumptions, focus, message, nameFor } = useContext(Scope);
  const input = useRef<HTMLInputElement>(null);
  const options = useOptions(form.item, column);
  const left = options.filter((option) => !draft.rows.some((row) => findOption([option], row.draft.text)));
  const addId = idOf(draft, "add");
  const [isTyped, setTyped] = useState(false);
  useFocusOnceTyped(addId, isTyped);

  const add = (text: string): void => {
    const row = createRow({ label: "", form: form.item }, text, assumptions);
    const next = form.item.kind === "text" ? -1 : draft.rows.findIndex((other) => positionOf(other) > positionOf(row));
    onChange(withRows(draft, draft.rows.toSpliced(next < 0 ? draft.rows.length : next, 0, row)));
  };
  const addTyped = (): void => {
    const text = input.current?.value.trim();
    if (!input.current || !text) return;
    input.current.value = "";
    add(text);
  };
  const chip = (row: Row) => {
    const words = findOption(options, row.draft.text)?.label ?? settingWords(form.item, row.draft.text, []);
    const remove = (): void => {
      focus(addId);
      onChange(withRow(draft, row));
    };
    return (
      <span key={row.draft.id} class={message?.draft === row.draft.id ? "chip refused" : "chip"}>
        {words}
        <RemoveButton label={`${words} from ${label}`} onClick={remove} />
      </span>
    );
  };
  return (
    <fieldset class="chips" id={idOf(draft)} name={nameFor(path)} aria-label={label}>
      {draft.rows.map(chip)}
      {options.length > 0 && !isTyped ? (
        <Picker
          id={addId}
          prompt={draft.rows.length > 0 ? "Add" : "Choose"}
          label={label}
          options={form.item.kind === "choice" ? left : [...left, ANOTHER]}
          onPick={(value) => (value === ANOTHER.value ? setTyped(true) : add(value))}
        />
      ) : (
        <span class="typed" key="typed">
          <input
            ref={input}
            id={addId}
            {...inputKind(form.item, column)}
            aria-label={`${label}: add a value`}
            onBlur={onceLeft(addTyped)}
            onKeyDown={(event) => {
              if (event.key !== "Enter") return;
              event.preventDefault();
              addTyped();
            }}
          />
          <button
            type="button"
            class="add"
            tabIndex={-1}
            aria-label={`${label}: add`}
            onClick={() => input.current?.focus()}
          >
            + Add
          </button>
        </span>
      )}
      {draft.rows.map((row) => (
        <Message key={`message ${row.draft.id}`} draft={row.draft} />
      ))}
    </fieldset>
  );
}

/** Numbers and dates are kept in rising order, which breaks must have. */
function positionOf({ draft: { text } }: Row): number {
  return parsePoint(text, detectScale(text)) ?? Number.NaN;
}
