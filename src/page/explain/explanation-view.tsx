import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Explanation } from "../../../cells/overview/explanations/index.js";
import { texNumber, writeDigits } from "../../../cells/overview/explanations/tex.js";
import type { CountTable, Input, WorkedFormula } from "../../../cells/overview/explanations/working.js";
import { formatCount } from "../../common/numbers.js";
import { breakableMathsHtml } from "../../report/html/maths.js";

function Maths({ tex }: { readonly tex: string }): JSX.Element {
  const html = useMemo(() => breakableMathsHtml(tex), [tex]);
  return <span dangerouslySetInnerHTML={{ __html: html }} />;
}

function FormulaView({ symbol, symbols, numbers, result, isSquared }: WorkedFormula): JSX.Element {
  const value = `{} = ${texNumber(result)}${isSquared ? "^2" : ""}`;
  return (
    <div class="formula">
      <Maths tex={symbol} />
      <Maths tex={numbers ? `= ${symbols}` : `= ${symbols} ${value}`} />
      {numbers && <Maths tex={`= ${numbers} ${value}`} />}
    </div>
  );
}

function Counts({ columns: [corner, ...columns], rows }: CountTable): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: A wide table must be scrollable from the keyboard.
    <section class="counts" tabIndex={0} aria-label="The counts">
      <table>
        <thead>
          <tr>
            <td>{corner}</td>
            {columns.map((label, column) => (
              <th key={column} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, counts }, row) => (
            <tr key={row}>
              <th scope="row">{label}</th>
              {counts.map((count, column) => (
                <td key={column}>{formatCount(count)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

function InputRow({
  input: { symbol, name, value, path },
  follow,
}: {
  readonly input: Input;
  follow(path: string): void;
}): JSX.Element {
  return (
    <li>
      {symbol ? <Maths tex={symbol} /> : <span />}
      {path ? (
        <button type="button" onClick={() => follow(path)}>
          {name}
        </button>
      ) : (
        <span>{name}</span>
      )}
      <span>{writeDigits(value)}</span>
    </li>
  );
}

interface Props {
  readonly explanation: Explanation;
  /** The name of the number that led to this one, if any did. */
  readonly previous: string | undefined;
  follow(path: string): void;
  goBack(): void;
  close(): void;
  /** The buttons at the foot. */
  readonly children: ComponentChildren;
}

export function ExplanationView({ explanation, previous, follow, goBack, close, children }: Props): JSX.Element {
  const { path, name, text, limits, method, formulas, counts, details, inputs, uncertainty, variance } = explanation;
  return (
    <>
      <header>
        {previous && (
          <button type="button" class="back" aria-label={`Back to ${previous}`} onClick={goBack}>
            ← {previous}
          </button>
        )}
        <h2>{name}</h2>
        <p>
          <b>{text}</b> <span>{limits}</span>
        </p>
        <button type="button" class="close" aria-label="Close" onClick={close}>
          ×
        </button>
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: A long explanation must be scrollable from the keyboard. */}
      <section class="working" key={path} tabIndex={0} aria-label="How it was worked out">
        <p>{method}</p>
        {formulas.map((formula) => (
          <FormulaView key={formula.symbol} {...formula} />
        ))}
        {counts && <Counts {...counts} />}
        {details.map((detail, index) => (
          <p key={index}>{detail}</p>
        ))}
        {inputs.length > 0 && (
          <ul>
            {inputs.map((input, index) => (
              <InputRow key={index} input={input} follow={follow} />
            ))}
          </ul>
        )}
        {(uncertainty || variance) && <h3>Its SE and interval</h3>}
        {variance && <FormulaView {...variance} />}
        {uncertainty && <p>{uncertainty}</p>}
      </section>
      <footer>{children}</footer>
    </>
  );
}
