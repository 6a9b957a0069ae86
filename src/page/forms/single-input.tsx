import type { TargetedEvent } from "preact";
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import { parseIsoDay } from "../../common/days.js";
import { isDateColumn } from "../../notebook/forms/conditions.js";
import { findOption } from "../../notebook/forms/fit.js";
import { type Form, isSingle, type Option } from "../../report/forms.js";
import { withText } from "./draft.js";
import { idOf, type PartProps, Scope, useFault } from "./form-scope.js";

/** Lists the values that a single form can be set to by choosing. */
export function useOptions(form: Form, column: string | undefined): readonly Option[] {
  const { offer } = useContext(Scope);
  if (form.kind === "choice") return form.options;
  if (!isSingle(form) || form.kind === "slider" || !form.offers) return [];
  return offer(form.offers === "levels" && column ? { column } : form.offers);
}

/** The last of the study's own values, which makes way for one that is typed. No typed value has spaces at its ends. */
export const ANOTHER: Option = { value: " another ", label: "Another…" };

/** Numbers are typed as text, since an input for numbers would hide what it cannot read. */
export function inputKind({ kind }: Form, column: string | undefined, text = "") {
  const isDate = kind === "date" || (kind === "point" && isDateColumn(column ?? ""));
  if (isDate && (text === "" || parseIsoDay(text) !== undefined || /^0\d{3}-/.test(text)))
    return { type: "date" } as const;
  return {
    type: "text",
    class: ["number", "slider", "point"].includes(kind) ? "narrow" : undefined,
    autocomplete: "off",
  } as const;
}

/** Moves the focus to the input that takes the place of a drop-down. */
export function useFocusOnceTyped(id: string, isTyped: boolean): void {
  useLayoutEffect(() => {
    if (isTyped) document.getElementById(id)?.focus();
  }, [id, isTyped]);
}

/** An input also loses the focus as a redraw removes it, as after Undo, and its text must not be entered then. */
export function onceLeft(enter: () => void): (event: TargetedEvent<HTMLInputElement>) => void {
  return ({ currentTarget }) => queueMicrotask(() => currentTarget.isConnected && enter());
}

export function SingleInput({ draft, path, label, column, fallback, onChange }: PartProps) {
  const { form, text } = draft;
  const options = useOptions(form, column);
  const isTyping = useRef(false);
  const [isTyped, setTyped] = useState(false);
  const { nameFor } = useContext(Scope);
  useFocusOnceTyped(idOf(draft), isTyped);
  const common = { id: idOf(draft), name: nameFor(path), "aria-label": label, ...useFault(draft) };
  if (options.length > 0 && !isTyped) {
    const chosen = findOption(options, text);
    const shown = [
      ...options,
      ...(chosen || text === "" ? [] : [{ value: text, label: text }]),
      ...(form.kind === "choice" ? [] : [ANOTHER]),
    ];
    const choose = (value: string): void => {
      if (value !== ANOTHER.value) onChange(withText(draft, value));
      else setTyped(true);
    };
    const standard = findOption(options, fallback ?? "");
    return (
      <select {...common} value={chosen?.value ?? text} onChange={(event) => choose(event.currentTarget.value)}>
        {!findOption(options, "") && <option value="">{standard ? `Default: ${standard.label}` : "Not set"}</option>}
        {shown.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    );
  }
  const enter = (): void => {
    if (isTyping.current) onChange(draft);
    isTyping.current = false;
  };
  const typedWith = (spell: (typed: string) => string) => ({
    onInput(event: TargetedEvent<HTMLInputElement>) {
      isTyping.current = true;
      onChange(withText(draft, spell(event.currentTarget.value)), true);
    },
    onBlur: onceLeft(enter),
    onKeyDown: (event: KeyboardEvent) => event.key === "Enter" && enter(),
  });
  if (form.kind === "days" && /^([\d-]{10})?(\.\.[\d-]{10})?$/.test(text)) {
    const [first = "", last = ""] = text.split("..");
    const span = (from: string, to: string): string => (to ? `${from}..${to}` : from);
    return (
      <div class="days">
        <input {...common} type="date" value={first} {...typedWith((typed) => span(typed, last))} />
        to
        <input
          type="date"
          aria-label={`${label}, last day`}
          value={last}
          {...typedWith((typed) => span(first, typed))}
        />
      </div>
    );
  }
  return (
    <input
      {...common}
      {...inputKind(form, column, text)}
      value={text}
      placeholder={fallback}
      {...typedWith((typed) => typed)}
    />
  );
}
