import type { Lines } from "../../notebook/body.js";
import type { Report } from "../../notebook/report.js";
import type { Decorator } from "../report/document-view.js";
import type { Editor } from "../state/editor.js";
import type { Bar } from "../workbench/bar.js";

/** What the writing tools need of the page. */
export interface WrittenPage {
  readonly editor: Editor;
  readonly bar: Bar;
  /** Gives the report as it was last drawn. */
  report(): Report;
  showReport(): void;
}

/** Where an editor stands. It is tracked by position, since parts are made afresh with each body. */
export interface EditorPlace {
  readonly position: number;
  readonly lines: Lines;
  readonly isNew: boolean;
}

export interface OpenText {
  readonly place: EditorPlace;
  readonly text: string;
}

export interface WritingTools {
  readonly decorate: Decorator;
  /** Adds the button that turns the tools on. */
  attach(page: WrittenPage): void;
  /** Tells whether an open editor holds text that the notebook does not. */
  hasDraft(): boolean;
  /** Puts an open editor's text into the notebook. Returns false if the text is not valid. */
  finish(): boolean;
  openText(): OpenText | undefined;
  /** Opens an editor again, on the same body that it was open on. */
  resume(open: OpenText): Promise<void>;
}
