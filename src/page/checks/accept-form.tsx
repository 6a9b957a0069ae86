import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";

interface Props {
  accept(reason: string): void;
  cancel(): void;
}

export function AcceptForm({ accept, cancel }: Props) {
  const id = useId();
  const input = useRef<HTMLTextAreaElement>(null);
  const [isBlank, setBlank] = useState(false);
  useLayoutEffect(() => input.current?.focus(), []);
  const submit = (event: Event): void => {
    event.preventDefault();
    const reason = input.current?.value.replace(/\s+/g, " ").trim();
    setBlank(!reason);
    if (reason) accept(reason);
    else input.current?.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && !event.isComposing) submit(event);
    if (event.key !== "Escape") return;
    event.stopPropagation();
    cancel();
  };
  return (
    <form class="accept-form" onSubmit={submit}>
      <label for={`${id}-reason`}>Reason, which the report prints</label>
      <textarea
        ref={input}
        id={`${id}-reason`}
        rows={3}
        aria-invalid={isBlank || undefined}
        aria-describedby={isBlank ? `${id}-fault` : undefined}
        onKeyDown={onKeyDown}
        onInput={() => setBlank(false)}
      />
      {isBlank && (
        <p id={`${id}-fault`} class="blank" role="alert">
          Say why the result can stand in spite of this.
        </p>
      )}
      <div class="buttons">
        <button type="submit">Accept</button>
        <button type="button" onClick={cancel}>
          Cancel
        </button>
      </div>
    </form>
  );
}
