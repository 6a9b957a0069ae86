/**
 * A browser changes a closed drop-down at every arrow key or typed letter, and each change would be an edit. This holds
 * those changes back until Enter is pressed or the list is left. Escape gives them up. Any other change applies at once.
 */
export function holdKeyedChoices(): void {
  let keyed: { readonly list: HTMLSelectElement; readonly before: string } | undefined;
  let held: (NonNullable<typeof keyed> & { readonly value: string }) | undefined;

  function enter(): void {
    const choice = held;
    held = undefined;
    if (!choice?.list.isConnected || choice.value === choice.before) return;
    // A redraw may have put the list back meanwhile.
    choice.list.value = choice.value;
    for (const type of ["input", "change"]) choice.list.dispatchEvent(new Event(type, { bubbles: true }));
  }

  function onKey(event: KeyboardEvent): void {
    const { target: list, key } = event;
    keyed = undefined;
    if (!(list instanceof HTMLSelectElement)) return;
    if (held && (key === "Enter" || key === "Escape")) {
      event.preventDefault();
      event.stopPropagation();
      if (key === "Escape") [list.value, held] = [held.before, undefined];
      enter();
    } else if (event.ctrlKey || event.metaKey) enter();
    else if (key !== "Enter" && key !== "Tab") {
      const pressed = { list, before: list.value };
      keyed = pressed;
      // The key may only open the list, and what is then picked from it is not held.
      setTimeout(() => {
        if (keyed === pressed) keyed = undefined;
      });
    }
  }

  function onChange(event: Event): void {
    if (event.isTrusted && event.target === keyed?.list) {
      event.stopPropagation();
      held = { ...(held ?? keyed), value: keyed.list.value };
    } else if (event.target === held?.list) held = undefined;
  }

  for (const type of ["keydown", "keypress"] as const) addEventListener(type, onKey, true);
  for (const type of ["input", "change"]) addEventListener(type, onChange, true);
  // A list also loses the focus as a redraw removes it, which is known only afterwards.
  addEventListener("focusout", () => queueMicrotask(enter), true);
}
