import { sort } from "d3";
import { useMemo, useState } from "preact/hooks";
import type { DialogProps } from "./dialog-state.js";
import { Notices } from "./embedded.js";
import { OfferView } from "./offer-view.js";
import { OFFER_GROUPS, OFFERS, rateMatch } from "./offers/index.js";
import type { Offer } from "./offers/offer.js";
import { findLack, isPresent } from "./offers/offer.js";

/** Lists the offers under their headings or, for a search, the best matches first. */
function listOffers(search: string, isForTable: boolean): [string, readonly Offer[]][] {
  const suits = (offer: Offer): boolean =>
    rateMatch(offer, search) > 0 && (!isForTable || offer.ways?.some(({ table }) => table) === true);
  const listed = search.trim() ? { Found: sort(OFFERS, (offer) => -rateMatch(offer, search)) } : OFFER_GROUPS;
  return Object.entries(listed)
    .map(([heading, offers]): [string, Offer[]] => [heading, offers.filter(suits)])
    .filter(([, offers]) => offers.length > 0);
}

function OfferRow({ offer, state, report, actions }: DialogProps & { readonly offer: Offer }) {
  const isThere = isPresent(offer, report);
  const isLacking = findLack(offer, report) !== undefined;
  return (
    <button
      type="button"
      class={isLacking ? "offer-row is-lacking" : "offer-row"}
      data-offer={offer.id}
      aria-current={offer === state.offer || undefined}
      onClick={() => actions.choose(offer)}
    >
      <span>{offer.title}</span>
      {isThere && <small>in the study</small>}
      {isLacking && <small>does not apply</small>}
    </button>
  );
}

function OfferList(props: DialogProps) {
  const [search, setSearch] = useState("");
  const listed = listOffers(search, props.state.waiting.length > 0);
  return (
    <div class="offer-list">
      <input
        type="search"
        autofocus
        aria-label="Search the steps"
        placeholder="Search: fecundity, sonar, creel…"
        value={search}
        onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        onKeyUp={({ key }) => key === "Enter" && search.trim() && props.actions.choose(listed[0]?.[1][0])}
      />
      <div class="offer-groups">
        {listed.map(([heading, offers]) => (
          <div key={heading}>
            <h3>{heading}</h3>
            <ul>
              {offers.map((offer) => (
                <li key={offer.id}>
                  <OfferRow {...props} offer={offer} />
                </li>
              ))}
            </ul>
          </div>
        ))}
        <p role="status">{listed.length === 0 && "No step matches. Try another word."}</p>
      </div>
    </div>
  );
}

export function AddStepDialog(props: DialogProps) {
  const { offer, file, waiting, startAnew, problem } = props.state;
  const { close } = props.actions;
  const [dropped] = waiting;
  const given = file ?? dropped;
  // Another offer, or another file, starts its form afresh.
  const view = useMemo(() => Symbol(), [offer, given]);
  const startNewStudy = (): void => {
    close();
    startAnew?.();
  };
  return (
    <>
      <div class="add-step-head">
        <h2>Add a step</h2>
        <button type="button" onClick={close}>
          Close
        </button>
      </div>
      {dropped && (
        <div class="plan">
          <p role="status">
            {offer ? `${dropped.name} joins the open study.` : `Choose the step that ${dropped.name} is for.`}
            {waiting.length > 1 && ` Then comes ${waiting[1]?.name}.`}
          </p>
          {startAnew && (
            <button type="button" onClick={startNewStudy}>
              Start a new study instead
            </button>
          )}
        </div>
      )}
      {problem && <Notices notices={[{ level: "error", message: problem }]} />}
      <div class={offer ? "add-step-panes has-offer" : "add-step-panes"}>
        <OfferList {...props} />
        {offer ? (
          <OfferView key={view} {...props} offer={offer} file={given} />
        ) : (
          <p class="offer-prompt">Choose a step to see what it gives and what it needs.</p>
        )}
      </div>
    </>
  );
}
