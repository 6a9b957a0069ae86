import { describeError } from "../../common/errors.js";
import { element, setText } from "./dom.js";

interface OutcomeLine {
  readonly element: HTMLElement;
  remark(text: string | undefined): void;
  /** Says why a click changed nothing, though nothing is wrong. */
  refuse(reason: string): void;
  /** Says why an edit was not valid. */
  fail(error: unknown): void;
  clear(): void;
}

/** The line that tells what came of a click. */
export function outcomeLine(): OutcomeLine {
  const line = element("p", { class: "outcome screen-only", role: "status" });
  const say = (text: string, isFault = false): void => {
    setText(line, text);
    line.classList.toggle("problem", isFault);
  };
  return {
    element: line,
    remark: (text) => say(text ?? ""),
    refuse: (reason) => say(`Nothing was changed. ${reason}`),
    fail: (error) => say(`Not applied. ${describeError(error)}`, true),
    clear: () => say(""),
  };
}
