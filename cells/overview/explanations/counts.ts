import { formatCount } from "../../../src/common/numbers.js";
import { countOf } from "../../../src/common/words.js";
import { data } from "../../data/tables/index.js";
import { corrections } from "../../sources/two-events/corrections/index.js";
import type { CorrectionResult } from "../../sources/two-events/corrections/result.js";
import { schedule } from "../../sources/two-events/corrections/schedule.js";
import { tallies } from "../../sources/two-events/tallies/index.js";
import type { Explainer, Explainers, Subject } from "./subject.js";
import { withNumbers } from "./tex.js";
import type { Input, Working } from "./working.js";

/** Says what became of the rows of the tables that have a role, and how many of their fish the notebook keeps. */
export function describeTables({ read, isOfGroup }: Subject, role: string): string[] {
  const { rows = [], tables = [], simulated } = read(data) ?? {};
  const ofRole = rows.filter((account) => account.role === role);
  // Recaptures that have no table of their own were found among the examined fish.
  const others = rows.filter(
    (account) => account.role === "captures" || (role === "recaptures" && account.role === "examined"),
  );
  const accounts = (ofRole.length > 0 ? ofRole : others).map(({ file, read, counted, leftOut }) => {
    const reasons = leftOut.map(({ reason, count }) => `${formatCount(count)}: ${reason}`).join("; ");
    const fate = read === counted ? "none left out" : `${formatCount(read - counted)} left out (${reasons})`;
    return `From ${file}, ${countOf(read, "row was", "rows were")} read, and ${fate}.`;
  });
  const cut = isOfGroup ? [] : tables.filter((table) => table.role === role && table.fish !== table.found);
  return [
    ...(simulated ? ["These fish are simulated."] : []),
    ...accounts,
    ...cut.map(
      ({ file, found, fish }) =>
        `Of the ${formatCount(found)} such fish in ${file}, ${formatCount(fish)} are included.`,
    ),
    ...(isOfGroup ? ["Only this group's part of those fish is counted here."] : []),
  ];
}

function count(role: string, method: string): Explainer {
  return (subject) => ({ method, details: describeTables(subject, role) });
}

function explainSeen({ read, input }: Subject): Working | undefined {
  const counts = read(tallies);
  return (
    counts && {
      method: "A recapture was handled in both events, and is counted once.",
      formula: {
        symbol: "n",
        symbols: "M + C - R",
        numbers: withNumbers`${counts.marked} + ${counts.examined} - ${counts.recaptured}`,
      },
      inputs: [input("tallies.marked", "M"), input("tallies.examined", "C"), input("tallies.recaptured", "R")],
    }
  );
}

/** Takes from a count what each correction takes out of the fish of its days. */
function corrected(
  subject: Subject,
  method: string,
  start: { symbol: string; symbols: string; numbers: string },
  steps: Readonly<Record<string, CorrectionResult | null>>,
  inputs: (Input | undefined)[],
): Working {
  const applied = Object.entries(steps).flatMap(([name, step]) => (step ? [{ name, ...step }] : []));
  return {
    method:
      applied.length === 0
        ? "No correction acts on these fish."
        : `${method}${subject.read(schedule)?.round ? " The result is rounded to whole fish." : ""}`,
    formula: {
      symbol: start.symbol,
      symbols: start.symbols + applied.map((_, k) => ` - (b_${k + 1} - a_${k + 1})`).join(""),
      numbers: start.numbers + applied.map(({ before, after }) => withNumbers` - (${before} - ${after})`).join(""),
    },
    inputs: [
      ...inputs,
      ...applied.flatMap(({ name, before, after }, k) => [
        { symbol: `b_${k + 1}`, name: `Fish before the correction for ${name}`, value: before },
        { symbol: `a_${k + 1}`, name: "Those that it keeps", value: after },
      ]),
    ],
  };
}

const explainCorrectedMarks: Explainer = (subject) => {
  const [counts, result] = [subject.read(tallies), subject.read(corrections)];
  if (!counts || !result) return undefined;
  const start = { symbol: "M'", symbols: "M", numbers: withNumbers`${counts.marked}` };
  const method = "Marks that were released too late to reach the second event are taken out.";
  return corrected(subject, method, start, { "the end of the season": result.end }, [
    subject.input("tallies.marked", "M"),
  ]);
};

const explainCorrectedUnmarked: Explainer = (subject) => {
  const [counts, result] = [subject.read(tallies), subject.read(corrections)];
  if (!counts || !result) return undefined;
  const start = { symbol: "U'", symbols: "C - R", numbers: withNumbers`${counts.examined} - ${counts.recaptured}` };
  const steps = { "the start of the season": result.start, "first captures": result.firstCaptures };
  const inputs = [subject.input("tallies.examined", "C"), subject.input("tallies.recaptured", "R")];
  return corrected(subject, "Each correction keeps a share of the unmarked fish of its days.", start, steps, inputs);
};

const explainTable: Explainer = (subject) => {
  const table = subject.read(data)?.tables[subject.positions[0] ?? 0];
  return table && { method: "This is a count of the fish in the table.", details: describeTables(subject, table.role) };
};

const IN_STRATUM = "in this stratum, after any corrections.";

export const COUNTS: Explainers = {
  "data.tables.*.fish": explainTable,
  "data.tables.*.found": explainTable,
  "tallies.marked": count("marks", "This is a count of the fish that were marked and released in the first event."),
  "tallies.examined": count(
    "examined",
    "This is a count of the fish that were examined for marks in the second event, marked or not.",
  ),
  "tallies.recaptured": count(
    "recaptures",
    "This is a count of the examined fish that carried a mark of the first event.",
  ),
  "tallies.seen": explainSeen,
  "corrections.marked": explainCorrectedMarks,
  "corrections.unmarked": explainCorrectedUnmarked,
  "samplingBias.length.counts.marked": count("marks", "This is a count of the marked fish whose length is known."),
  "samplingBias.length.counts.examined": count(
    "examined",
    "This is a count of the examined fish whose length is known.",
  ),
  "samplingBias.length.counts.recaptured": count(
    "recaptures",
    "This is a count of the recaptures whose length is known.",
  ),
  "matrix.released.*": count("marks", `This is a count of the fish marked ${IN_STRATUM}`),
  "matrix.examined.*": count("examined", `This is a count of the fish examined ${IN_STRATUM}`),
  "matrix.unmarked.*": count("examined", `This is a count of the unmarked fish examined ${IN_STRATUM}`),
};
