import { type ComponentChildren, Fragment } from "preact";
import { useContext } from "preact/hooks";
import { partAt } from "../../notebook/forms/fit.js";
import { findFixedKey } from "../../notebook/scenarios.js";
import { type EitherForm, type Form, type GroupForm, isSingle, type Part } from "../../report/forms.js";
import { createRow, type Draft, isSparse, type Row, withRow, withRows } from "./draft.js";
import { placeRows } from "./draft-setting.js";
import { type FormScope, idOf, Message, type NestedProps, Picker, RemoveButton, Scope } from "./form-scope.js";

/** Whether a form asks for a period of a study that has none, so that its list needs one row and no period. */
export function asksAbsentPeriod(form: Form, offer: FormScope["offer"]): boolean {
  if (form.kind === "group")
    return form.parts().some((part) => part.form.kind === "text" && asksAbsentPeriod(part.form, offer));
  return form.kind === "text" && form.offers === "periods" && offer("periods").length < 2;
}

interface CellProps {
  readonly draft: Draft;
  readonly label: string;
  readonly onRemove?: (() => void) | undefined;
  readonly children: ComponentChildren;
}

/** Sets one part of a group under its label. */
export function Cell({ draft, label, onRemove, children }: CellProps) {
  const { form } = draft;
  const kind = isSingle(form) ? "single" : form.kind === "list" && isSingle(form.item) ? "chips" : form.kind;
  return (
    <div class="part" data-kind={form.kind === "group" && form.isList ? "range" : kind} id={idOf(draft, "cell")}>
      <div class="part-label">
        {isSingle(form) ? <label for={idOf(draft)}>{label}</label> : label}
        {onRemove && <RemoveButton label={label} onClick={onRemove} />}
      </div>
      {children}
    </div>
  );
}

/** Lists each assumption that a scenario can change, and under it each of its keys. */
function scenarioOptions(assumptions: readonly Part[]) {
  return assumptions
    .filter(({ key }) => !findFixedKey({ path: key, value: null }, ["scenarios", "study"]))
    .toSorted((a, b) => a.label.localeCompare(b.label))
    .flatMap(({ key, label, form }) =>
      form.kind === "group" && !form.isList
        ? form.parts().map((part) => ({ value: `${key}.${part.key}`, label: part.label, heading: label }))
        : [{ value: key, label }],
    );
}

export function Group({
  draft,
  form,
  path,
  label,
  column,
  isAlone,
  View,
  onChange,
}: NestedProps & { readonly form: GroupForm }) {
  const { assumptions, focus, offer } = useContext(Scope);
  const by = draft.rows.find(({ key }) => key === "by")?.draft;
  const dividedBy = (by?.rows.at(-1)?.draft ?? by)?.text || column;
  const options = form.takesAssumptions
    ? scenarioOptions(assumptions())
    : form.parts().map(({ key, label }) => ({ value: key, label }));
  const unused = isSparse(form) ? options.filter(({ value }) => !draft.rows.some(({ key }) => key === value)) : [];
  const add = (key: string): void => {
    const row = createRow(partAt(form, key, assumptions()), null, assumptions);
    focus(idOf(row.draft));
    onChange(withRows(draft, [...draft.rows, { ...row, draft: { ...row.draft, isTouched: true } }]));
  };
  const remove = (row: Row): void => {
    focus(idOf(draft, "add"));
    onChange(withRow(draft, row));
  };
  const isNeedless = ({ draft }: Row): boolean =>
    isAlone === true && !draft.isTouched && draft.text === "" && asksAbsentPeriod(draft.form, offer);
  return (
    <div class="parts" id={idOf(draft)}>
      {placeRows(draft, path)
        .filter((row) => !isNeedless(row))
        .map((row) => (
          <Fragment key={row.draft.id}>
            <Cell
              draft={row.draft}
              label={row.label}
              onRemove={isSparse(form) && !row.isRequired ? () => remove(row) : undefined}
            >
              <View
                draft={row.draft}
                path={row.path}
                label={`${label}: ${row.label}`}
                column={dividedBy}
                fallback={row.fallback}
                onChange={(next, isTyping) => onChange(withRow(draft, row, { ...row, draft: next }), isTyping)}
              />
            </Cell>
            <Message draft={row.draft} />
          </Fragment>
        ))}
      {unused.length > 0 && (
        <Picker
          key="add"
          id={idOf(draft, "add")}
          prompt={form.takesAssumptions ? "Change an assumption" : "Add a setting"}
          label={label}
          options={unused}
          onPick={add}
        />
      )}
    </div>
  );
}

/** Shows a choice among the shapes that a value may have, and the form of the one that is chosen. */
export function Either({
  draft,
  form,
  path,
  label,
  column,
  View,
  onChange,
}: NestedProps & { readonly form: EitherForm }) {
  const { assumptions } = useContext(Scope);
  const [row] = draft.rows;
  const choose = (chosen: string): void => {
    const ways = form.ways.filter((way) => way.label === chosen);
    onChange(
      withRows(
        draft,
        ways.map((way) => createRow(way, null, assumptions)),
      ),
    );
  };
  return (
    <div class="either" id={idOf(draft)}>
      <select aria-label={label} value={row?.label ?? ""} onChange={(event) => choose(event.currentTarget.value)}>
        <option value="">{form.none ?? "Not set"}</option>
        {form.ways.map((way) => (
          <option key={way.label} value={way.label}>
            {way.label}
          </option>
        ))}
      </select>
      {row && (
        <View
          key={row.draft.id}
          draft={row.draft}
          path={path}
          label={`${label}, ${row.label.toLowerCase()}`}
          column={column}
          onChange={(next, isTyping) => onChange(withRow(draft, row, { ...row, draft: next }), isTyping)}
        />
      )}
      {row && <Message draft={row.draft} />}
    </div>
  );
}
