import { AnalysisError, ifComputable } from "../../../src/common/errors.js";
import { at } from "../../../src/common/lists.js";
import { joinWords } from "../../../src/common/words.js";
import type { Trait } from "../../../src/methods/selectivity/selection.js";
import { TRAITS } from "../../../src/methods/selectivity/selection.js";
import { ROUNDING } from "../../../src/methods/two-events/counts.js";
import type { FishByStratum } from "../../../src/tally/fish-by-stratum.js";
import {
  countFish,
  describedAtRelease,
  fishByStratum,
  ONE_STRATUM,
  recapturesSeenAt,
  subtractRecaptures,
} from "../../../src/tally/fish-by-stratum.js";
import type { SampleName } from "../../../src/tally/fish-set.js";
import { fishIn } from "../../../src/tally/fish-set.js";
import { mergedWithout } from "../../../src/tally/merged-fish.js";
import type { Strata } from "../../../src/tally/strata.js";
import { samplesByName } from "../../../src/tally/trait-counts.js";
import { SAMPLE_WORDS } from "../../common/names.js";
import { MISJUDGED } from "../../common/run-source.js";
import { isUnbiasedFor, noteFindings } from "../engine/choose-events.js";
import { mergingFor, placeFish } from "./place-fish.js";
import type { Population, Sampling } from "./populations.js";
import { differsByStratum } from "./weighting/differences.js";
import { findUnevenStrata } from "./weighting/find.js";

/** The fish that one event, or the separate samples, add to a sample. */
export interface SamplePart {
  readonly name: SampleName;
  readonly pooled: FishByStratum;
  byStratum(strata: Strata): FishByStratum | undefined;
}

/** Chooses the events or the separate samples whose fish have the traits. */
export function chooseParts(traits: readonly Trait[], sampling: Sampling): SamplePart[] {
  const { fish, findings, run, settings, notes } = sampling;
  const events = sampling.eventsFor(traits);
  const findParts = (names: readonly SampleName[], wanted = traits): SamplePart[] =>
    names.flatMap((name) => {
      const set = samplesByName(fish)[name];
      const pooled = set && fishByStratum(set, wanted);
      return set && pooled && countFish(pooled) > 0
        ? [{ name, pooled, byStratum: (strata) => placeFish(set, mergingFor(traits, sampling), strata, sampling) }]
        : [];
    });
  const chosen = [findParts(events), findParts(["samples"])].find((parts) => parts.length > 0);
  if (chosen) {
    // An uneven event that cannot be weighted adds only bias to the other.
    const sound = chosen.filter(({ name }) => !isUnevenAndUnweighted(name, sampling));
    const parts = settings.from === "auto" && sound.length > 0 ? sound : chosen;
    noteFindings(
      parts.map(({ name }) => name),
      findings,
      traits,
      run?.divisions[0]?.strata,
      notes,
    );
    return parts;
  }

  const [other] = findParts(["marks", "examined"]);
  if (!other) return [];
  const isTallied = (trait: Trait) => events.some((name) => findParts([name], [trait]).length > 0);
  const lacking = joinWords(traits.filter((trait) => !isTallied(trait))) || traits.join(" with ");
  const finding = `Only ${SAMPLE_WORDS[other.name]} are tallied by ${lacking}`;
  if (settings.from === "auto") {
    const isMisjudged = other.name === "marks" && findings.some((each) => each.case === MISJUDGED);
    if (isUnbiasedFor(other.name, findings, traits) && isMisjudged) return [other];
    notes.warn(
      "only-selective-sample",
      `${finding}, and the tests found ${isMisjudged && traits.includes("sex") ? "that their sex was misjudged" : "them to be a selective sample"}, so that composition may be biased.`,
    );
    return [other];
  }
  notes.warn(
    "sample-passed-over",
    `${finding}, and composition.from passes over them, so there is no such composition.`,
  );
  return [];
}

/** Whether an event was uneven among strata that cannot be sized, and whose fish differ. */
export function isUnevenAndUnweighted(name: SampleName, population: Population): boolean {
  const { fish, run, alpha } = population;
  const set = samplesByName(fish)[name];
  const division = run?.divisions.find(({ timing }) => timing?.datedBy === name);
  const strata = set && division && findUnevenStrata(set, division);
  if (!set || !strata) return false;
  return TRAITS.some((trait) =>
    differsByStratum(
      ifComputable(() => placeFish(set, { traits: [trait], byAge: true }, strata, population)) ?? [],
      trait,
      alpha,
    ),
  );
}

/** Takes the recaptures out of the examined fish where both events are pooled, since the marks already hold them. */
export function countRecapturesOnce(parts: SamplePart[], traits: readonly Trait[], sampling: Sampling): SamplePart[] {
  const { fish, settings, weights, isMerged, notes } = sampling;
  if (parts.length < 2 || settings.recaptures === "twice" || !fish.events) return parts;
  if (weights.isMarkingSelective) {
    notes.info(
      "The marking gear is selective, so taking the recaptures out of the examined fish would bias them. Each counts twice, which makes the SEs a little small.",
    );
    return parts;
  }
  const [marks, examined] = [at(parts, 0), at(parts, 1)];
  const recaptures = recapturesSeenAt(describedAtRelease(fish.events.recaptures, traits), "recovery");
  const { examined: allExamined } = fish.events;
  const unmarkedByStratum = (strata: Strata): FishByStratum | undefined => {
    const merged = isMerged && mergedWithout(allExamined, recaptures, mergingFor(traits, sampling), strata);
    if (merged) return merged;
    const all = placeFish(allExamined, { traits, byAge: true }, strata, sampling);
    const marked = fishByStratum(recaptures, traits, strata);
    return all && marked && subtractRecaptures(all, marked, traits);
  };
  const subject = joinWords(traits);
  const described = fishByStratum(recaptures, traits);
  // Recaptures that their own table does not describe could be among the examined fish that are described.
  const hasUndescribedRecaptures =
    fishIn(recaptures) - countFish(described ?? []) > fishIn(allExamined) - countFish(examined.pooled) + ROUNDING;
  const pooled = hasUndescribedRecaptures ? undefined : unmarkedByStratum(ONE_STRATUM);
  if (pooled && countFish(marks.pooled) + countFish(pooled) < countFish(examined.pooled)) {
    notes.info(
      `The composition by ${subject} uses the examined fish alone, since the marks would add fewer fish than the recaptures that they displace.`,
    );
    return [examined];
  }
  if (pooled)
    return countFish(pooled) > 0 ? [marks, { name: "examined", pooled, byStratum: unmarkedByStratum }] : [marks];

  const fault = !described
    ? `data.recaptures is not tallied by ${subject}`
    : hasUndescribedRecaptures
      ? `data.recaptures lacks the ${subject} of fish that data.examined describes`
      : `by ${subject}, some class has more recaptures than examined fish`;
  const mend = "Mend that table, or set composition.recaptures: twice";
  if (settings.from === "both")
    throw new AnalysisError(`Both events cannot be pooled with each recapture counted once: ${fault}. ${mend}.`);
  notes.warn(
    "examined-fish-alone",
    `The composition by ${subject} uses the examined fish alone, since ${fault} and a fish cannot be kept from counting twice. ${mend}, to use both events.`,
  );
  return [examined];
}
