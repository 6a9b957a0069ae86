import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { describeError, InputError } from "../../common/errors.js";
import type { DialogProps } from "./dialog-state.js";
import { Notices } from "./embedded.js";
import type { GivenFile } from "./given-table.js";
import type { Offer } from "./offers/offer.js";
import { findDestination, findLack, isPresent, isTaken, openWays } from "./offers/offer.js";
import { WayForm } from "./way-form.js";

interface OfferProps extends DialogProps {
  readonly offer: Offer;
  readonly file: GivenFile | undefined;
}

/** Shows one offer: what it gives, and then what it needs or the ways of adding it. */
export function OfferView(props: OfferProps) {
  const { offer, file, report, actions } = props;
  const lack = findLack(offer, report);
  const ways = lack ? [] : openWays(offer, report);
  const [way, setWay] = useState(
    (file && ways.find(({ table }) => table)) ?? ways.find((other) => isTaken(other, report.notebook)) ?? ways[0],
  );
  const [problem, setProblem] = useState<string>();
  const heading = useRef<HTMLHeadingElement>(null);
  // The dialog is not yet open at the first drawing, and could give no focus.
  useLayoutEffect(() => queueMicrotask(() => heading.current?.focus()), []);
  const isThere = isPresent(offer, report);
  const isRemovable = ways.some((other) => isTaken(other, report.notebook));
  const remove = (): Promise<void> =>
    actions
      .remove(offer)
      .catch((error: unknown) =>
        setProblem(
          error instanceof InputError
            ? "This step cannot be removed, since the rest of the study rests on it."
            : describeError(error),
        ),
      );

  const buttons = (
    <>
      {isRemovable && (
        <button type="button" onClick={remove}>
          Remove this step
        </button>
      )}
      {isThere && findDestination(offer, report) && (
        <button type="button" onClick={() => actions.goTo(offer)}>
          Go to its step
        </button>
      )}
    </>
  );
  return (
    <div class="offer-view">
      <div class="offer-head">
        <button type="button" class="back" onClick={() => actions.choose(undefined)}>
          Back to the list
        </button>
        <h3 ref={heading} tabIndex={-1}>
          {offer.title}
        </h3>
        <p>{offer.summary}</p>
        {lack && <p class="lack">This step does not apply here. It needs {lack}.</p>}
        {ways.length > 1 && (
          <fieldset class="segments" aria-label="How to give it">
            {ways.map((other) => (
              <button type="button" key={other} aria-pressed={other === way} onClick={() => setWay(other)}>
                {other.label}
              </button>
            ))}
          </fieldset>
        )}
        {problem && <Notices notices={[{ level: "error", message: problem }]} />}
      </div>
      {way ? (
        <WayForm key={way} {...props} way={way} isChange={isRemovable}>
          {buttons}
        </WayForm>
      ) : (
        <p class="offer-actions">{buttons}</p>
      )}
    </div>
  );
}
