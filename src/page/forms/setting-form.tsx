import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { isEqual } from "../../common/equal.js";
import type { Setting } from "../../notebook/settings.js";
import type { FieldControl } from "../../report/controls.js";
import { isSingle } from "../../report/forms.js";
import { Chips } from "./chips.js";
import { Conditions } from "./conditions.js";
import { createDraft, type Draft } from "./draft.js";
import { draftAt, findGap } from "./draft-gaps.js";
import { settingOf } from "./draft-setting.js";
import { type FormScope, idOf, Message, type PartProps, Scope } from "./form-scope.js";
import { Either, Group } from "./group.js";
import type { Problem } from "./problems.js";
import { ListRows, RecordRows } from "./rows.js";
import { SingleInput } from "./single-input.js";

export interface FormChange {
  /** Whether the value is still being typed. */
  readonly isTyping: boolean;
  /** Whether a half-filled row waits for more, in which case the value must not be used. The form says what is missing. */
  readonly isWaiting: boolean;
}

interface SettingFormProps {
  /** A control from `withContext` lets the form offer the study's own values. */
  readonly control: FieldControl;
  readonly value: Setting;
  onChange(value: Setting, change: FormChange): void;
  /** Why the value was refused, from `describeRefusal`. It is shown beside the input at fault. */
  readonly problem?: Problem | undefined;
  /** A form whose changes apply at once offers to discard one that did not. `value` must then be the one in force. */
  onDiscard?(): void;
  /** Tells whether another control has this path for its name, so that no input of this form may take it. */
  isTaken?(path: string): boolean;
}

function View(props: PartProps) {
  const { form } = props.draft;
  const nested = { ...props, View };
  switch (form.kind) {
    case "list":
      return isSingle(form.item) ? <Chips {...props} form={form} /> : <ListRows {...nested} form={form} />;
    case "record":
      return <RecordRows {...nested} form={form} />;
    case "group":
      return <Group {...nested} form={form} />;
    case "either":
      return <Either {...nested} form={form} />;
    case "conditions":
      return <Conditions {...nested} form={form} />;
    case "fixed":
      return null;
    default:
      return <SingleInput {...props} />;
  }
}

/** Shows one assumption's form, with its label and help. It reports each change, and applies nothing by itself. */
export function SettingForm({ control, value, onChange, problem, isTaken, onDiscard }: SettingFormProps) {
  const { path, label, help, form, context } = control;
  const assumptions = () => context?.assumptions() ?? [];
  const [held, setHeld] = useState<Draft | undefined>(() => createDraft(form, value, assumptions));
  const root = useRef<HTMLFieldSetElement>(null);
  const focusId = useRef<string | undefined>(undefined);
  // The draft holds more than the value does, such as blank rows, so it is kept for as long as it means that value.
  const draft = held && isEqual(settingOf(held), value) ? held : createDraft(form, value, assumptions);
  const hadFocus = draft !== held && root.current?.contains(document.activeElement) ? focusPosition(root.current) : -1;

  useLayoutEffect(() => {
    if (draft !== held) setHeld(draft);
    const inputs = focusable(root.current);
    if (hadFocus >= 0) inputs[Math.min(hadFocus, inputs.length - 1)]?.focus();
    const target = focusId.current && document.getElementById(focusId.current);
    if (target) (focusable(target).find((input) => !input.matches("summary")) ?? target).focus();
    focusId.current = undefined;
  });

  const gap = findGap(draft, path);
  const fault = gap ?? problem;
  const scope: FormScope = {
    assumptions,
    offer: (topic) => context?.offer(topic) ?? [],
    nameFor: (name) => (name === "" || (name === path && !isSingle(form)) || isTaken?.(name) ? undefined : name),
    focus: (id) => Object.assign(focusId, { current: id }),
    message: fault && {
      draft: fault.draft ?? draftAt(draft, path, fault.path).id,
      text: onDiscard ? `Not applied${gap ? " yet" : ""}. ${fault.message}` : fault.message,
      isWaiting: gap !== undefined,
      discard:
        onDiscard &&
        (() => {
          setHeld(undefined);
          onDiscard();
        }),
    },
  };
  const change = (next: Draft, isTyping = false): void => {
    setHeld(next);
    onChange(settingOf(next), { isTyping, isWaiting: findGap(next, path) !== undefined });
  };
  return (
    <fieldset
      ref={root}
      class="setting"
      name={isSingle(form) ? undefined : path}
      tabIndex={-1}
      aria-describedby={idOf(draft, "help")}
    >
      <legend>{label}</legend>
      <Scope.Provider value={scope}>
        <View
          draft={draft}
          path={path}
          label={label}
          column={context?.dividedBy()}
          fallback={control.fallback}
          onChange={change}
        />
        <Message draft={draft} />
      </Scope.Provider>
      <p class="help" id={idOf(draft, "help")}>
        {help}
      </p>
    </fieldset>
  );
}

function focusable(parent: Element | null): HTMLElement[] {
  return [...(parent?.querySelectorAll<HTMLElement>("input, select, summary, button:not([tabindex])") ?? [])];
}

function focusPosition(root: Element): number {
  return focusable(root).findIndex((input) => input.matches(":focus"));
}
