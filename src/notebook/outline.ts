import { describeError } from "../common/errors.js";
import { unique } from "../common/lists.js";
import type { Note, Notice } from "../common/notes.js";
import type { Block, Drawing, Figure, Labels, Table } from "../report/blocks.js";
import { type BoundaryControl, type Control, withGuides } from "../report/controls.js";
import type { Part, Placement } from "./body.js";
import { describeAbsence } from "./cell.js";
import { withContext } from "./forms/context.js";
import type { Report, Section } from "./report.js";

/** A section as every renderer shows it: its alerts, then its blocks, then its remarks. */
export interface PlacedSection extends Placement {
  readonly section: Section;
  /** The controls beside this section. An assumption that several sections read has its control beside the first. */
  readonly controls: readonly Control[];
  readonly alerts: readonly Note[];
  readonly blocks: readonly Block[];
  readonly remarks: readonly Note[];
}

export interface Outline {
  readonly parts: readonly (Exclude<Part, Placement> | PlacedSection)[];
  /** The sections that the body gives no place. They are still computed, and their warnings must still be seen. */
  readonly unplaced: readonly PlacedSection[];
  readonly labels: Labels;
  /** The controls of every section, shown or not. */
  readonly controls: readonly Control[];
}

const outlines = new WeakMap<Report, Outline>();

/** Lays out a report for any renderer: its parts in order, with their controls and numbered labels. */
export function outlineReport(report: Report): Outline {
  const outline = outlines.get(report) ?? layOut(report);
  outlines.set(report, outline);
  return outline;
}

/** Gives each control to the first of the sections that offers it, with any guide that another section has for it. */
export function shareControls(
  report: Report,
  inOrder = report.sections,
): { all: Control[]; bySection: Map<Section, Control[]> } {
  const all = report.sections.flatMap((section) => section.controls());
  const guides = all.filter(isGuide);
  const claimed = new Set<string>();
  const isFirstClaim = ({ kind, path }: Control): boolean =>
    !claimed.has(`${kind} ${path}`) && Boolean(claimed.add(`${kind} ${path}`));
  const claim = (section: Section): Control[] =>
    section
      .controls()
      .filter((control) => !isGuide(control) && isFirstClaim(control))
      .map((control) => withGuides(control.kind === "field" ? withContext(control, report) : control, guides));
  return { all, bySection: new Map(inOrder.map((section) => [section, claim(section)])) };
}

function isGuide({ kind }: Control): boolean {
  return kind === "interval";
}

function layOut(report: Report): Outline {
  const {
    notebook: { body },
    sections,
  } = report;
  const sectionOf = (part: Part): Section[] =>
    part.kind === "section" && !part.isHidden ? sections.filter(({ cell }) => cell === part.cell) : [];
  const inOrder = body.isLesson ? [] : unique([...body.parts.flatMap(sectionOf), ...sections]);
  const { all: controls, bySection } = shareControls(report, inOrder);
  const claimControls = (section: Section): Control[] => bySection.get(section) ?? [];
  const parts = body.parts.flatMap((part): Outline["parts"] => {
    if (part.kind !== "section") return [part];
    const section = sections.find(({ cell }) => cell === part.cell);
    const isShown = section && !part.isHidden && (section.result !== undefined || part.lines);
    return isShown ? [placeSection(part, section, claimControls(section))] : [];
  });
  const shown = parts.filter((part) => part.kind === "section");
  const unplaced = sections
    .filter((section) => section.result !== undefined || section.notes.length > 0)
    .filter((section) => !shown.some((part) => part.section === section))
    .map((section): PlacedSection => {
      const placement = { kind: "section", cell: section.cell, level: 3, lines: null, isHidden: true } as const;
      return {
        ...placement,
        section,
        controls: claimControls(section),
        alerts: section.notes.filter(isAlert),
        blocks: [],
        remarks: [],
      };
    });
  const counts = { Table: 0, Figure: 0 };
  const labels = shown.flatMap(numberedItems).map((item) => {
    const word = item.kind === "table" ? "Table" : "Figure";
    return [item, `${word} ${++counts[word]}`] as const;
  });
  return { parts, unplaced, controls, labels: new Map(labels) };
}

/** A section's charts of boundaries, and then its tables and figures. */
export function numberedItems({ controls, blocks }: PlacedSection): (BoundaryControl | Table | Figure | Drawing)[] {
  return [
    ...controls.filter((control) => control.kind === "boundaries"),
    ...blocks.filter((block) => block.kind === "table" || block.kind === "figure"),
  ];
}

function isAlert({ level }: Note): boolean {
  return level !== "info";
}

export function placeSection(placement: Placement, section: Section, controls: readonly Control[]): PlacedSection {
  const placed = { ...placement, section, controls, alerts: [], blocks: [], remarks: [] };
  if (section.result === undefined)
    return {
      ...placed,
      alerts: section.notes,
      remarks: [{ level: "info", code: "remark", message: describeAbsence(section.cell) }],
    };
  try {
    const { notes } = section;
    return {
      ...placed,
      alerts: notes.filter(isAlert),
      blocks: section.blocks(),
      remarks: notes.filter((note) => !isAlert(note)),
    };
  } catch (error) {
    return { ...placed, alerts: [{ level: "error", code: "no-result", message: describeError(error) }] };
  }
}

/** The warnings of the sections that are not shown, each with its section's title. */
export function unseenNotes({ unplaced }: Outline): Notice[] {
  return unplaced.flatMap(({ cell, alerts }) =>
    alerts.map(({ level, message }) => ({ level, message: `(${cell.title}) ${message}` })),
  );
}

export const UNSEEN_HEADING = "From sections not shown";
