import type { Body, Lines, Part } from "../../notebook/body.js";

export function linesBelow(part: Part | undefined): Lines {
  const line = part?.lines?.[1] ?? 0;
  return [line, line];
}

/** Finds the same part in a later body: a section by its name, and any other part by its order. */
export function matchingPart(part: Part | undefined, before: Body, after: Body): Part | undefined {
  if (!part) return undefined;
  if (part.kind === "section")
    return after.parts.find((other) => other.kind === "section" && other.cell.id === part.cell.id);
  const partsOfKind = ({ parts }: Body): Part[] => parts.filter(({ kind }) => kind === part.kind);
  return partsOfKind(after)[partsOfKind(before).indexOf(part)];
}
