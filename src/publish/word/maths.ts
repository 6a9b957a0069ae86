import {
  Math as Equation,
  type MathComponent,
  MathFraction,
  MathRadical,
  MathRun,
  MathSubScript,
  MathSubSuperScript,
  MathSuperScript,
  TextRun,
} from "docx";
import { element } from "../../report/html/dom.js";
import { mathsHtml } from "../../report/html/maths.js";

const COMBINING_ACCENTS: Readonly<Record<string, string>> = {
  "^": "\u0302",
  ˆ: "\u0302",
  "‾": "\u0304",
  "¯": "\u0304",
  "~": "\u0303",
  "˜": "\u0303",
};

/** Converts TeX to a native Word equation, by way of MathML. TeX with no Word equivalent stays as text. */
export function wordMaths(tex: string): Equation | TextRun {
  const maths = Object.assign(element("div"), { innerHTML: mathsHtml(tex, false) }).querySelector("math");
  return maths && !maths.querySelector("mtable, menclose, mmultiscripts")
    ? new Equation({ children: mathComponents(maths) })
    : new TextRun({ text: tex, style: "Code" });
}

function mathComponents(node: Element): MathComponent[] {
  const parts = [...node.children].map(mathComponents);
  const [base = [], second = [], third = []] = parts;
  switch (node.localName.toLowerCase()) {
    case "mfrac":
      return [new MathFraction({ numerator: base, denominator: second })];
    case "msqrt":
      return [new MathRadical({ children: parts.flat() })];
    case "mroot":
      return [new MathRadical({ children: base, degree: second })];
    case "msub":
    case "munder":
      return [new MathSubScript({ children: base, subScript: second })];
    case "mover":
    case "msup": {
      const accent = COMBINING_ACCENTS[node.children[1]?.textContent ?? ""];
      return [
        accent
          ? new MathRun(`${node.children[0]?.textContent}${accent}`)
          : new MathSuperScript({ children: base, superScript: second }),
      ];
    }
    case "msubsup":
    case "munderover":
      return [new MathSubSuperScript({ children: base, subScript: second, superScript: third })];
    case "mspace":
      return [new MathRun(Number.parseFloat(node.getAttribute("width") ?? "0") >= 1 ? "\u2003" : "\u2009")];
    default: {
      const text = node.textContent?.replace(/[\u2061-\u2064]/g, "");
      return parts.length > 0 ? parts.flat() : text ? [new MathRun(text)] : [];
    }
  }
}
