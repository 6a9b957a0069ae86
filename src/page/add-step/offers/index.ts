import type { Step } from "../../../../cells/overview/steps.js";
import type { Notebook } from "../../../notebook/notebook.js";
import { headerWords } from "../../../read/column-names.js";
import { COMMON_OFFERS } from "./common.js";
import { COMPOSITION_OFFERS } from "./composition.js";
import { EVIDENCE_OFFERS, PLANNING_OFFERS } from "./evidence.js";
import type { Offer } from "./offer.js";
import { isTaken } from "./offer.js";
import { RUN_OFFERS } from "./run.js";

/** All that the product can do, under the headings that the list shows. */
export const OFFER_GROUPS: Readonly<Record<string, readonly Offer[]>> = {
  Common: COMMON_OFFERS,
  "The run": RUN_OFFERS,
  Composition: COMPOSITION_OFFERS,
  Evidence: EVIDENCE_OFFERS,
  Planning: PLANNING_OFFERS,
};

export const OFFERS = Object.values(OFFER_GROUPS).flat();

/** Rates how well an offer answers a search: 2 by its title, 1 by its other words, and otherwise 0. */
export function rateMatch({ title, summary, synonyms }: Offer, search: string): number {
  // A plural finds its singular.
  const sought = headerWords(search).replace(/(?<=\p{L}{3})s\b/gu, "");
  const isIn = (text: string): boolean =>
    sought.split(" ").every((word) => ` ${headerWords(text)}`.includes(` ${word}`));
  return isIn(title) ? 2 : isIn(`${title} ${synonyms} ${summary}`) ? 1 : 0;
}

/** Finds the offer that added a step, which is where the step is changed or removed. */
export function findOfferBehind({ id, cells }: Step, notebook: Notebook): Offer | undefined {
  const isOfStep = (offer: Offer): boolean =>
    offer.id === id || (cells[0] !== undefined && cells[0].id === offer.cells?.[0]);
  return OFFERS.find((offer) => isOfStep(offer) && offer.ways?.some((way) => isTaken(way, notebook)));
}
