import { useContext } from "preact/hooks";
import { isDateColumn, LEAVE_OUT, type Subject, testOf, testWords, unitOf } from "../../notebook/forms/conditions.js";
import { findOption, fits } from "../../notebook/forms/fit.js";
import type { ConditionsForm, Option } from "../../report/forms.js";
import { columnWords } from "../../tally/fish-set.js";
import { createRow, type Row, withRow, withRows } from "./draft.js";
import { isFilled, placeRows, settingOf } from "./draft-setting.js";
import { idOf, Message, type NestedProps, Picker, RemoveButton, Scope } from "./form-scope.js";

const VERBS = [
  { value: "keep", label: "Keep" },
  { value: LEAVE_OUT, label: "Leave out" },
];

const isMeasured = (column: string): boolean => isDateColumn(column) || unitOf(column) !== "";

interface WordProps {
  readonly label: string;
  readonly value: string;
  readonly options: readonly Option[];
  onChange(value: string): void;
}

/** Shows a word of a sentence, as a drop-down if there is any other that it could be. */
function Word({ label, value, options, onChange }: WordProps) {
  const chosen = findOption(options, value) ?? { value, label: columnWords(value) };
  const all = options.includes(chosen) ? options : [...options, chosen];
  if (all.length === 1) return <span>{chosen.label}</span>;
  return (
    <select aria-label={label} value={chosen.value} onChange={(event) => onChange(event.currentTarget.value)}>
      {all.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

/** Shows each condition on the fish as a sentence, such as "Keep fish whose length is at least 500 mm". */
export function Conditions({
  draft,
  form,
  path,
  label,
  View,
  onChange,
}: NestedProps & { readonly form: ConditionsForm }) {
  const { assumptions, focus, offer } = useContext(Scope);
  const columns = offer("columns").map(({ value }) => ({ value, label: columnWords(value) }));
  const events = form.events.filter(({ value }) => findOption(offer("gears"), value));

  /** Makes a sentence, which keeps the value of the one that it replaces if that still means the same kind of thing. */
  const sentence = (subject: Subject, key: string, old?: Row): Row => {
    const test = testOf(form, subject.column, key);
    const value = old?.subject?.column === subject.column ? settingOf(old.draft) : null;
    const row = createRow(test, value !== null && fits(test.form, value) ? value : null, assumptions);
    return { ...row, subject, draft: { ...row.draft, id: old?.draft.id ?? row.draft.id } };
  };
  const usualTest = (column: string): string => {
    const isUsed = draft.rows.some((row) => row.subject?.column === column && row.key === "min");
    if (!isMeasured(column)) return LEAVE_OUT;
    return isUsed ? "max" : "min";
  };
  /** A column that only one event has can choose among that event's fish alone. */
  const subjectOf = (column: string, event: string): Subject => {
    const [only, ...others] = events.filter(({ value }) => findOption(offer({ eventsWith: column }), value));
    return { column, event: only && others.length === 0 && events.length > 1 ? only.value : event };
  };
  const add = (column: string): void => {
    const row = sentence(subjectOf(column, ""), usualTest(column));
    focus(idOf(row.draft));
    onChange(withRows(draft, [...draft.rows, row]));
  };

  const rows = placeRows(draft, path).map((row, index) => {
    const { subject = { event: "", column: "" }, key } = row;
    const { column } = subject;
    const name = `${label}, condition ${index + 1}`;
    const change = (next: Subject, test: string): void => onChange(withRow(draft, row, sentence(next, test, row)));
    const hasOrder = isMeasured(column) || key !== "" || offer({ column }).every(({ value }) => /^\d+$/.test(value));
    const tests = form
      .tests(column)
      .filter((test) =>
        key === LEAVE_OUT ? test.key === key : test.key !== LEAVE_OUT && (hasOrder || test.key === ""),
      )
      .map((test) => ({ value: test.key, label: testWords(column, test) }));
    const remove = (): void => {
      focus(idOf(draft, "add"));
      onChange(withRow(draft, row));
    };
    return (
      <div class="row" key={row.draft.id}>
        <div class="sentence">
          <Word
            label={`${name}: keep or leave out`}
            value={key === LEAVE_OUT ? key : "keep"}
            options={
              isMeasured(column) ? VERBS.filter(({ value }) => (value === LEAVE_OUT) === (key === LEAVE_OUT)) : VERBS
            }
            onChange={(verb) => change(subject, verb === LEAVE_OUT ? verb : "")}
          />
          <Word
            label={`${name}: which fish`}
            value={subject.event}
            options={[{ value: "", label: "fish" }, ...events]}
            onChange={(event) => change({ event, column }, key)}
          />
          <span>whose</span>
          <Word
            label={`${name}: column`}
            value={column}
            options={columns}
            onChange={(next) => change(subjectOf(next, subject.event), usualTest(next))}
          />
          <Word label={`${name}: test`} value={key} options={tests} onChange={(test) => change(subject, test)} />
          <View
            draft={row.draft}
            path={row.path}
            label={`${name}: ${columnWords(column)}`}
            column={column}
            onChange={(next, isTyping) => onChange(withRow(draft, row, { ...row, draft: next }), isTyping)}
          />
          {unitOf(column) && <span>{unitOf(column)}</span>}
        </div>
        <RemoveButton label={`condition ${index + 1} of ${label}`} onClick={remove} />
        <Message draft={row.draft} />
        {!isFilled(row) && (
          <p class="awaited" role="status">
            This condition has no effect until it has a value.
          </p>
        )}
      </div>
    );
  });
  const starts = columns.map(({ value, label }) => ({ value, label: `By ${label}` }));
  return (
    <div class="rows sentences" id={idOf(draft)}>
      {rows}
      {starts.length > 0 && (
        <Picker
          key="add"
          id={idOf(draft, "add")}
          prompt="Leave out some fish"
          label={label}
          options={starts}
          onPick={add}
        />
      )}
    </div>
  );
}
