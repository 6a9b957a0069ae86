import { endOfBody, placesNoSection, withSectionMoved, withSectionsPlaced, withText } from "../../notebook/arrange.js";
import type { Body, Lines, Part } from "../../notebook/body.js";
import { withBody } from "../../notebook/notebook.js";
import type { Report } from "../../notebook/report.js";
import { sectionAt } from "../../notebook/results.js";
import { button, element } from "../../report/html/dom.js";
import { linesBelow, matchingPart } from "./parts.js";
import { type TextEditor, textEditor } from "./text-editor.js";
import type { EditorPlace, WritingTools, WrittenPage } from "./tools.js";

const TEMPLATES = { "a text": "", "a cell of code": "```js cell myCell\ntallies.recaptured / tallies.examined\n```" };

/** Creates the tools with which an author edits the prose and arranges the sections. */
export function createWritingTools(): WritingTools {
  let page: WrittenPage | undefined;
  let isOn = false;
  let writeButton: HTMLButtonElement | undefined;
  let openEditor: { place: EditorPlace; view: TextEditor } | undefined;
  let tools = { body: undefined as Body | undefined, rows: new Map<Part | undefined, HTMLElement>() };

  const finish = (): boolean => openEditor?.view.finish() ?? true;

  /** Revises the body, after saving any open text and giving a line to sections that were only implied. */
  function arrange(
    part: Part | undefined,
    report: Report,
    revise: (body: Body, target: Part | undefined) => string | undefined,
  ): void {
    if (!page || !finish()) return;
    const { editor } = page;
    const applies = (other: Part): boolean =>
      other.kind === "section" && sectionAt(report, other.cell.id)?.result !== undefined;
    const { body } = editor.current();
    const needsLines = placesNoSection(body) || matchingPart(part, report.notebook.body, body)?.lines === null;
    const placed = needsLines ? withBody(editor.current(), withSectionsPlaced(body, applies)) : editor.current();
    const source = revise(placed.body, matchingPart(part, report.notebook.body, placed.body));
    if (source !== undefined) void editor.adopt(withBody(placed, source)).then(() => focusTools(part));
  }

  function focusTools(part: Part | undefined): void {
    if (part?.kind === "section") document.querySelector<HTMLElement>(`[data-tools="${part.cell.id}"] button`)?.focus();
  }

  async function edit(part: Part | undefined, report: Report, template?: string): Promise<void> {
    if (!page || !finish()) return;
    const { editor } = page;
    if (part && !part.lines) arrange(part, report, ({ source }) => source);
    const { body } = editor.current();
    const target = matchingPart(part, report.notebook.body, body);
    const lines: Lines = template === undefined ? (target?.lines ?? endOfBody(body)) : linesBelow(target);
    const position = target ? body.parts.indexOf(target) : -1;
    await showEditor(page, { position, lines, isNew: template !== undefined }, template, report);
  }

  async function showEditor(
    { editor }: WrittenPage,
    place: EditorPlace,
    typed: string | undefined,
    report: Report,
  ): Promise<void> {
    const view = textEditor(place.lines, typed, report, editor, () => {
      openEditor = undefined;
      void editor.refresh();
    });
    openEditor = { place, view };
    await editor.refresh();
    view.element.querySelector("textarea")?.focus();
  }

  function toolsFor(part: Part | undefined, report: Report): HTMLElement {
    const cell = part?.kind === "section" ? part.cell : undefined;
    const name = cell?.title ?? (part ? "this text" : "the title");
    const tool = (label: string, act: () => void): HTMLElement =>
      button(label, act, { "aria-label": `${label}: ${name}` });
    const move = (step: -1 | 1) => () =>
      arrange(part, report, (body, target) => target && withSectionMoved(body, target, step));
    const isHidden = part?.kind === "section" && part.isHidden;
    const toggle = (): void => {
      if (!page || !finish()) return;
      const notebook = page.editor.current();
      const lines = matchingPart(part, report.notebook.body, notebook.body)?.lines;
      const { body } = notebook;
      // In a body that places no section, a line that placed this one would drop all the others.
      const line = isHidden && placesNoSection(body) ? "" : `::: ${cell?.id}${isHidden ? "" : " hidden"}`;
      const toggled = withText(body, lines ?? endOfBody(body), line);
      void page.editor.adopt(withBody(notebook, toggled)).then(() => focusTools(part));
    };
    const placedCells = report.notebook.body.parts.flatMap((other) => (other.kind === "section" ? [other.cell] : []));
    const unplaced = report.sections.filter(
      (section) => section.result !== undefined && !placedCells.includes(section.cell),
    );
    const addMenu = element(
      "select",
      { "aria-label": `Add below ${name}` },
      ...["Add below…", ...Object.keys(TEMPLATES)].map((label) => element("option", {}, label)),
      ...unplaced.map(({ cell: { id, title } }) => element("option", { value: id }, title)),
    );
    addMenu.addEventListener("change", () => {
      const { value } = addMenu;
      addMenu.selectedIndex = 0;
      const [, template] = Object.entries(TEMPLATES).find(([label]) => label === value) ?? [];
      if (template !== undefined) void edit(part, report, template);
      else arrange(part, report, (body, target) => withText(body, linesBelow(target), `::: ${value}`));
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
      addMenu,
    );
  }

  return {
    finish,
    hasDraft: () => openEditor?.view.isEdited() ?? false,
    openText: () => openEditor && { place: openEditor.place, text: openEditor.view.text() },
    async resume({ place, text }) {
      if (!isOn) writeButton?.click();
      if (page) await showEditor(page, place, text, page.report());
    },
    attach(live) {
      page = live;
      const toggle = live.bar.addButton("Write", () => {
        if (!finish()) return;
        isOn = !isOn;
        toggle.ariaPressed = String(isOn);
        if (isOn) live.showReport();
        void live.editor.refresh();
      });
      toggle.ariaPressed = "false";
      writeButton = toggle;
    },
    decorate(part, shown, report) {
      const elements = shown ? [shown] : [];
      if (!isOn || (part && !shown && !part.lines)) return elements;
      const { body } = report.notebook;
      if (tools.body !== body) tools = { body, rows: new Map() };
      const row = tools.rows.get(part) ?? toolsFor(part, report);
      tools.rows.set(part, row);
      if (openEditor?.place.position !== Math.min(part ? body.parts.indexOf(part) : -1, body.parts.length - 1))
        return [...elements, row];
      openEditor.view.update(report);
      return openEditor.place.isNew ? [...elements, row, openEditor.view.element] : [openEditor.view.element];
    },
  };
}
