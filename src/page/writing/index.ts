import { endOf, placesNone, withMove, withSectionsPlaced, withText } from "../../notebook/arrange.js";
import type { Body, Lines, Part } from "../../notebook/body.js";
import { withBody } from "../../notebook/notebook.js";
import type { Report } from "../../notebook/report.js";
import { sectionAt } from "../../notebook/results.js";
import { button, element } from "../../report/html/dom.js";
import type { Decorator } from "../report/document-view.js";
import type { LivePage } from "../workbench/live-page.js";
import { type TextEditor, textEditor } from "./text-editor.js";

export interface WritingTools {
  readonly decorate: Decorator;
  /** Adds the button that turns the tools on. */
  attach(page: LivePage): void;
  /** Whether an open editor holds text that the notebook does not. */
  hasDraft(): boolean;
  /** Puts that text into the notebook. False if it is not valid. */
  finish(): boolean;
}

const TEMPLATES = { "a text": "", "a cell of code": "```js cell myCell\ntallies.recaptured / tallies.examined\n```" };

/** The tools with which an author edits the prose and arranges the sections. */
export function createWritingTools(): WritingTools {
  let page: LivePage | undefined;
  let isOn = false;
  // By position, since parts are made afresh with each body.
  let open: { position: number; isNew: boolean; view: TextEditor } | undefined;
  let tools = { body: undefined as Body | undefined, rows: new Map<Part | undefined, HTMLElement>() };

  const finish = (): boolean => open?.view.finish() ?? true;

  /** Acts on the body, once any open text is in it and the part has a line. */
  function arrange(
    part: Part | undefined,
    report: Report,
    revise: (body: Body, own: Part | undefined) => string | undefined,
  ): void {
    if (!page || !finish()) return;
    const { editor } = page;
    const applies = (one: Part): boolean =>
      one.kind === "section" && sectionAt(report, one.cell.id)?.result !== undefined;
    const { body } = editor.current();
    const needsLines = placesNone(body) || matchingPart(part, report.notebook.body, body)?.lines === null;
    const placed = needsLines ? withBody(editor.current(), withSectionsPlaced(body, applies)) : editor.current();
    const source = revise(placed.body, matchingPart(part, report.notebook.body, placed.body));
    if (source !== undefined) void editor.adopt(withBody(placed, source)).then(() => focusTools(part));
  }

  function focusTools(part: Part | undefined): void {
    if (part?.kind === "section") document.querySelector<HTMLElement>(`[data-tools="${part.cell.id}"] button`)?.focus();
  }

  async function edit(part: Part | undefined, report: Report, starter?: string): Promise<void> {
    if (!page || !finish()) return;
    const { editor } = page;
    if (part && !part.lines) arrange(part, report, ({ source }) => source);
    const { body } = editor.current();
    const own = matchingPart(part, report.notebook.body, body);
    const lines: Lines = starter === undefined ? (own?.lines ?? endOf(body)) : linesBelow(own);
    const view = textEditor(lines, starter ?? "", report, editor, () => {
      open = undefined;
      void editor.refresh();
    });
    open = { position: own ? body.parts.indexOf(own) : -1, isNew: starter !== undefined, view };
    await editor.refresh();
    view.element.querySelector("textarea")?.focus();
  }

  function toolsFor(part: Part | undefined, report: Report): HTMLElement {
    const cell = part?.kind === "section" ? part.cell : undefined;
    const name = cell?.title ?? (part ? "this text" : "the title");
    const tool = (label: string, act: () => void): HTMLElement =>
      button(label, act, { "aria-label": `${label}: ${name}` });
    const move = (step: -1 | 1) => () => arrange(part, report, (body, own) => own && withMove(body, own, step));
    const isHidden = part?.kind === "section" && part.isHidden;
    const toggle = (): void => {
      if (!page || !finish()) return;
      const notebook = page.editor.current();
      const lines = matchingPart(part, report.notebook.body, notebook.body)?.lines;
      const { body } = notebook;
      // A line that shows one section would take away all that are only implied.
      const line = isHidden && placesNone(body) ? "" : `::: ${cell?.id}${isHidden ? "" : " hidden"}`;
      const toggled = withText(body, lines ?? endOf(body), line);
      void page.editor.adopt(withBody(notebook, toggled)).then(() => focusTools(part));
    };
    const unplaced = report.sections.filter(
      ({ cell: other, result }) =>
        result !== undefined && !report.notebook.body.parts.some((one) => one.kind === "section" && one.cell === other),
    );
    const adder = element(
      "select",
      { "aria-label": `Add below ${name}` },
      ...["Add below…", ...Object.keys(TEMPLATES)].map((label) => element("option", {}, label)),
      ...unplaced.map(({ cell: { id, title } }) => element("option", { value: id }, title)),
    );
    adder.addEventListener("change", () => {
      const { value } = adder;
      adder.selectedIndex = 0;
      const [, starter] = Object.entries(TEMPLATES).find(([label]) => label === value) ?? [];
      if (starter !== undefined) void edit(part, report, starter);
      else arrange(part, report, (body, own) => withText(body, linesBelow(own), `::: ${value}`));
    });
    const isBuiltIn = cell !== undefined && cell.code === undefined;
    return element(
      "p",
      { class: "tools prose screen-only", "data-tools": cell?.id ?? "" },
      cell && element("b", {}, isHidden ? `${name} (hidden)` : name),
      part && !isBuiltIn && tool("Edit", () => void edit(part, report)),
      cell && tool("Move up", move(-1)),
      cell && tool("Move down", move(1)),
      isBuiltIn && tool(isHidden ? "Show" : "Hide", toggle),
      adder,
    );
  }

  return {
    finish,
    hasDraft: () => open?.view.isEdited() ?? false,
    attach(live) {
      page = live;
      const toggle = live.bar.addButton("Write", () => {
        if (!finish()) return;
        isOn = !isOn;
        toggle.ariaPressed = String(isOn);
        void live.editor.refresh();
      });
      toggle.ariaPressed = "false";
    },
    decorate(part, shown, report) {
      const own = shown ? [shown] : [];
      if (!isOn || (part && !shown && !part.lines)) return own;
      const { body } = report.notebook;
      if (tools.body !== body) tools = { body, rows: new Map() };
      const row = tools.rows.get(part) ?? toolsFor(part, report);
      tools.rows.set(part, row);
      if (open?.position !== Math.min(part ? body.parts.indexOf(part) : -1, body.parts.length - 1))
        return [...own, row];
      open.view.update(report);
      return open.isNew ? [...own, row, open.view.element] : [open.view.element];
    },
  };
}

function linesBelow(part: Part | undefined): Lines {
  const line = part?.lines?.[1] ?? 0;
  return [line, line];
}

/** The same part in a later body: a section by its name, and any other by its order. */
function matchingPart(part: Part | undefined, before: Body, now: Body): Part | undefined {
  if (!part) return undefined;
  if (part.kind === "section")
    return now.parts.find((other) => other.kind === "section" && other.cell.id === part.cell.id);
  const alike = ({ parts }: Body): Part[] => parts.filter(({ kind }) => kind === part.kind);
  return alike(now)[alike(before).indexOf(part)];
}
