import { joinWords } from "../../src/common/words.js";
import { optional } from "../../src/graph/node.js";
import type { SelectivityCase } from "../../src/methods/selectivity-case.js";
import { defineCell } from "../../src/notebook/cell.js";
import { abundance } from "../abundance/index.js";
import { INTERVAL_CONTROLS, intervalRule } from "../assumptions.js";
import { data } from "../data/index.js";
import { studyYears } from "../data/study-years.js";
import { samplingBias } from "../sampling-bias/index.js";
import { SAMPLE_WORDS, type SampleName } from "../selectivity/assumption.js";
import { NEEDS_TRAITS, selectivity } from "../selectivity/index.js";
import { createWeigher } from "../selectivity/weights.js";
import { settings } from "./assumption.js";
import { compose } from "./compose.js";
import { reportedLengths } from "./length-at-age.js";
import { compositionSection } from "./section.js";

const BOTH: readonly SampleName[] = ["marks", "examined"];

const UNSELECTIVE_EVENTS: Record<SelectivityCase, readonly SampleName[]> = {
  I: BOTH,
  II: ["marks"],
  III: ["examined"],
  IV: BOTH,
};

export const composition = defineCell({
  name: "composition",
  title: "Age, sex and length",
  needs: NEEDS_TRAITS,
  inputs: {
    data,
    abundance: optional(abundance),
    samplingBias: optional(samplingBias),
    selectivity,
    reportedLengths: optional(reportedLengths),
    studyYears,
    settings,
    intervalRule,
  },
  compute: (
    { data, abundance, samplingBias, selectivity, reportedLengths, studyYears, settings, intervalRule },
    notes,
  ) => {
    const sexCase = samplingBias?.sex.case ?? "I";
    const sound = UNSELECTIVE_EVENTS[sexCase];
    const events = { auto: sound, both: BOTH, marks: ["marks"] as const, examined: ["examined"] as const }[
      settings.from
    ];
    const selective = events.filter((name) => sexCase === "IV" || !sound.includes(name));
    const strata = abundance?.working?.division.release;
    if (selective.length > 0 && !(strata?.kind === "categories" && strata.by === "sex")) {
      notes.warn(
        `The tests found ${joinWords(selective.map((name) => SAMPLE_WORDS[name]))} to be selective for sex (Case ${sexCase}), so this composition may be biased.`,
      );
    }
    const [year = null, otherYear] = studyYears;
    if (otherYear !== undefined) {
      notes.warn(
        `The fish are from ${joinWords(studyYears.map(String))}, and are pooled without brood years. Choose one year with include: {year: …} if they are different runs.`,
      );
    }
    const weigh = createWeigher(selectivity.working, data.working);
    const context = { rule: intervalRule, year: otherYear === undefined ? year : null, reportedLengths };
    return compose({ fish: data.working, settings, events, abundance, weigh, notes }, context);
  },
  section: (result, { settings, abundance }) => compositionSection(result, settings, Boolean(abundance?.working)),
  controls: () => [...settings.controls, ...INTERVAL_CONTROLS],
});
