import { sumOf, unique } from "../../../src/common/lists.js";
import { countOf, firstSentences } from "../../../src/common/words.js";
import { type Snapshot, withAncestors } from "../../../src/graph/node.js";
import { notesIn, valueIn } from "../../../src/graph/snapshot.js";
import { composition } from "../../composition/whole-run/index.js";
import { data } from "../../data/tables/index.js";
import { selectivity } from "../../selectivity/fit/index.js";
import { tallies } from "../../sources/two-events/tallies/index.js";
import { judgeTime, judgeTrait } from "./equal-capture.js";
import { judgeClosure, judgeTags } from "./lost-marks.js";
import { judgeCounts, judgeHandling, judgeMixing } from "./side-tests.js";
import type { Subject } from "./titles.js";
import { ALLOWED_FOR, PASSED, UNTESTED, type Verdict } from "./verdict.js";

export type Verdicts = { readonly [Name in Subject]?: Verdict | undefined };

/** Judges the assumptions that only a section's result can count against. This is quick enough for every frame. */
export function judgeFromSideTests(snapshot: Snapshot): Verdicts {
  const hasMarks = snapshot(tallies).status === "done";
  return {
    ...(hasMarks && { tags: judgeTags(snapshot), closure: judgeClosure(snapshot) }),
    handling: judgeHandling(snapshot),
    mixing: judgeMixing(snapshot),
    counts: judgeCounts(snapshot),
  };
}

/** Judges each assumption that bears on the study. */
export function judgeAssumptions(snapshot: Snapshot): Verdicts {
  const hasMarks = snapshot(tallies).status === "done";
  return {
    ...judgeFromSideTests(snapshot),
    // With marks, the checks of size and sex already say whether the samples represent the run.
    ...(hasMarks
      ? { time: judgeTime(snapshot), sex: judgeTrait(snapshot, "sex"), size: judgeTrait(snapshot, "length") }
      : { samples: judgeSamples(snapshot) }),
    entries: judgeEntries(snapshot),
  };
}

function judgeSamples(snapshot: Snapshot): Verdict | undefined {
  const plan = valueIn(snapshot, composition)?.internal;
  if (!plan) return undefined;
  return plan.isFitted
    ? {
        ...ALLOWED_FOR,
        cell: selectivity,
        evidence:
          "The samples are corrected for the selectivity of their gear. The gear that it is measured against is taken to catch all fish alike.",
      }
    : {
        ...UNTESTED,
        cell: composition,
        evidence:
          "Without recaptures or a second gear, nothing tests whether fish of every size and sex were as likely to be sampled.",
      };
}

function judgeEntries(snapshot: Snapshot): Verdict | undefined {
  const account = valueIn(snapshot, data);
  const read = sumOf(account?.rows ?? [], (table) => table.read);
  if (!account || read === 0) return undefined;
  const remarks = withAncestors([data])
    .flatMap((node) => notesIn(snapshot, node))
    .filter(({ level, code }) => level === "info" && code !== "remark");
  const found = unique(remarks.map(({ message }) => firstSentences(message, 2)));
  const checked = `The ${countOf(read, "row was", "rows were")} checked for impossible values, repeats and slips.`;
  if (found.length === 0) return { ...PASSED, cell: data, evidence: checked };
  const evidence = [`${checked} None is in doubt, but these may be worth a look.`, ...found].join("\n");
  return { status: "passed", word: countOf(found.length, "remark"), cell: data, evidence };
}
