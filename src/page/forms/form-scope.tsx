import { createContext, type JSX } from "preact";
import { useContext } from "preact/hooks";
import type { Option, Topic } from "../../report/forms.js";
import type { Assumptions, Draft } from "./draft.js";

interface FormMessage {
  /** The id of the draft that the message is about. */
  readonly draft: number;
  readonly text: string;
  readonly isWaiting: boolean;
  readonly discard: (() => void) | undefined;
}

/** What every part of one form shares. */
export interface FormScope {
  readonly assumptions: Assumptions;
  offer(topic: Topic): readonly Option[];
  /** Gives the name of a path's input, unless another element of the page has that name. */
  nameFor(path: string): string | undefined;
  /** Moves the focus into the element of this id, once it is drawn. */
  focus(id: string): void;
  readonly message: FormMessage | undefined;
}

export const Scope = createContext<FormScope>({
  assumptions: () => [],
  offer: () => [],
  nameFor: (path) => path,
  focus: () => {},
  message: undefined,
});

export interface PartProps {
  readonly draft: Draft;
  readonly path: string;
  /** The name that a screen reader gives the part, with its row if it has one. */
  readonly label: string;
  /** The column whose values the part holds, or by which its group divides the fish. */
  readonly column?: string | undefined;
  readonly fallback?: string | undefined;
  /** Whether the part is the only row of its list. */
  readonly isAlone?: boolean;
  /** `isTyping` is true until a typed value is entered. */
  onChange(draft: Draft, isTyping?: boolean): void;
}

/** The views of the parts hold one another, so each is handed the view that picks among them. */
export interface NestedProps extends PartProps {
  readonly View: (props: PartProps) => JSX.Element | null;
}

export const idOf = (draft: Draft, role = "part"): string => `${role}-${draft.id}`;

/** Says what is wrong with a draft, or what it waits for, if the form's message is about it. */
export function Message({ draft }: { readonly draft: Draft }) {
  const { message } = useContext(Scope);
  if (message?.draft !== draft.id) return null;
  return (
    <p
      id={idOf(draft, "message")}
      class={message.isWaiting ? "awaited" : "problem"}
      role={message.isWaiting ? "status" : "alert"}
    >
      {message.text}{" "}
      {message.discard && (
        <button type="button" class="add" onClick={message.discard}>
          Discard
        </button>
      )}
    </p>
  );
}

export function useFault(draft: Draft): { "aria-invalid"?: true; "aria-describedby"?: string } {
  const { message } = useContext(Scope);
  if (message?.draft !== draft.id) return {};
  return { "aria-describedby": idOf(draft, "message"), ...(!message.isWaiting && { "aria-invalid": true }) };
}

export function RemoveButton({ label, onClick }: { readonly label: string; onClick(): void }) {
  return (
    <button type="button" class="remove" aria-label={`Remove ${label}`} title="Remove" onClick={onClick}>
      ×
    </button>
  );
}

interface PickerProps {
  readonly id: string;
  readonly prompt: string;
  readonly label: string;
  readonly options: readonly (Option & { readonly heading?: string })[];
  onPick(value: string): void;
}

/** A drop-down that adds what is picked from it. */
export function Picker({ id, prompt, label, options, onPick }: PickerProps) {
  const headings = [...new Set(options.map(({ heading }) => heading))];
  const optionsUnder = (heading: string | undefined) =>
    options
      .filter((option) => option.heading === heading)
      .map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ));
  const pick = (select: HTMLSelectElement): void => {
    const { value } = select;
    select.value = "";
    onPick(value);
  };
  return (
    <select id={id} class="add" aria-label={`${label}: ${prompt}`} onChange={(event) => pick(event.currentTarget)}>
      <option value="" hidden selected>
        + {prompt}
      </option>
      {headings.map((heading) =>
        heading ? (
          <optgroup key={heading} label={heading}>
            {optionsUnder(heading)}
          </optgroup>
        ) : (
          optionsUnder(heading)
        ),
      )}
    </select>
  );
}
