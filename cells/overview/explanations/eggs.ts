import { composition } from "../../composition/whole-run/index.js";
import { eggs } from "../../escapement/eggs/index.js";
import type { Eggs } from "../../escapement/eggs/result.js";
import { spawningFemales } from "../../escapement/eggs/spawning-females.js";
import { spawners } from "../../escapement/spawners/index.js";
import { runEstimate } from "../../run/adopted.js";
import { explainLengthOfSex } from "./mean-length.js";
import type { Explainer, Explainers, Subject } from "./subject.js";
import { ofProduct, tex, texNumber, withNumbers } from "./tex.js";
import { type Input, LOG_NORMAL, NORMAL, type Working } from "./working.js";

function ofEggs(explain: (result: Eggs, subject: Subject) => Working | undefined): Explainer {
  return (subject) => {
    const result = subject.read(eggs);
    return result && explain(result, subject);
  };
}

function writeFecundity({ intercept, slope }: Eggs["line"], length: number): string {
  return tex`${texNumber(intercept.value, 6)} ${slope.value < 0 ? "-" : "+"} ${texNumber(Math.abs(slope.value), 6)} \times ${texNumber(length, 6)}`;
}

function lineInputs({ input }: Subject): (Input | undefined)[] {
  return [input("eggs.line.intercept", "a"), input("eggs.line.slope", "b")];
}

function describeLineError({ n }: Eggs["line"]): string {
  return n === null ? "The line is taken as exact." : "The error of the line is included.";
}

const LINEAR =
  "Fecundity is linear in length, so the females are multiplied by the eggs of a female of their mean length.";

const explainTotal = ofEggs(({ females, meanLength, meanFecundity, line }, subject) => {
  const plan = subject.read(composition)?.internal;
  const isGrouped = (plan?.sex?.groups.length ?? 1) > 1;
  return {
    method: LINEAR,
    formula: {
      symbol: tex`\hat E`,
      symbols: tex`\hat F \bar f = \hat F (a + b \bar L)`,
      numbers: tex`${texNumber(females.value, 6)} \times (${writeFecundity(line, meanLength.value)})`,
    },
    inputs: [
      subject.input("eggs.females", tex`\hat F`),
      subject.input("eggs.meanFecundity", tex`\bar f`),
      subject.input("eggs.meanLength", tex`\bar L`),
      ...lineInputs(subject),
    ],
    error: `The SE is that of a product of independent estimates (Goodman 1960)${isGrouped ? ", within each group" : ""}${plan?.isFitted ? ", with the error of the fitted selectivity" : ""}. ${describeLineError(line)}`,
    variance: isGrouped || plan?.isFitted ? undefined : ofProduct(["F", "f"], females, meanFecundity),
    interval: subject.read(runEstimate)?.isSkewInherited
      ? "The interval keeps the skew of the run's, and is widened by the other errors."
      : LOG_NORMAL,
  };
});

const explainSpawned = ofEggs(({ meanLength, line }, subject) => {
  const spawning = subject.read(spawningFemales);
  if (!spawning) return subject.sameAs("eggs.total");
  const length = meanLength.value + spawning.lengthShift;
  return {
    method: `${LINEAR} These are the females of the whole season that the harvest left.`,
    formula: {
      symbol: tex`\hat E`,
      symbols: tex`\hat F (a + b \bar L)`,
      numbers: tex`${texNumber(spawning.females.value, 6)} \times (${writeFecundity(line, length)})`,
    },
    inputs: [
      subject.input("eggs.spawningFemales", tex`\hat F`),
      subject.findInput(length, ["eggs.meanLength"], tex`\bar L`) ?? {
        symbol: tex`\bar L`,
        name: "Mean length of those females, in mm",
        value: length,
      },
      ...lineInputs(subject),
    ],
    error: `The SE is that of a product (Goodman 1960), with the spawners' share of any covariance of number and length in the run. ${describeLineError(line)}`,
    interval: "The interval keeps the skew of the females', and is widened by the other errors.",
  };
});

function sameAsFemales(
  { sameAs }: Subject,
  table: string,
  rows: readonly { readonly sex: string }[] = [],
): Working | undefined {
  return sameAs(`${table}.bySex.${rows.findIndex(({ sex }) => sex === "F")}.abundance`);
}

const explainSpawningFemales: Explainer = (subject) => {
  const spawning = subject.read(spawningFemales);
  if (!spawning) return subject.sameAs("eggs.females");
  if (spawning.isBySex) return sameAsFemales(subject, "spawners.season", subject.read(spawners)?.season.bySex);
  const [left] = ["spawners.total", "periods.total", "abundance.total"].flatMap(
    (path) => subject.input(path, tex`\hat S`) ?? [],
  );
  return (
    left && {
      method:
        "The share of females comes from the sexes of the run, less those of any harvest. Harvested or predicted fish of unknown sex are taken to be like the run.",
      formula: {
        symbol: tex`\hat F`,
        symbols: tex`\hat S \hat p`,
        numbers: withNumbers`${left.value} \times ${spawning.share}`,
      },
      inputs: [left, { symbol: tex`\hat p`, name: "Share of females among them", value: spawning.share }],
    }
  );
};

const explainCoefficient = ofEggs(({ line }, { input }) => ({
  method: line.isFitted
    ? "The line is fitted by least squares to the eggs and lengths of a sample of females."
    : "The line was entered in the notebook.",
  inputs: [input("eggs.line.n")],
  error: "The SE is that of the regression, and the interval is Student's.",
}));

export const EGGS: Explainers = {
  "eggs.total": explainTotal,
  "eggs.spawned": explainSpawned,
  "eggs.spawningFemales": explainSpawningFemales,
  "eggs.females": (subject) => sameAsFemales(subject, "composition", subject.read(composition)?.bySex),
  "eggs.meanLength": (subject) => explainLengthOfSex(subject, "F"),
  "eggs.meanFecundity": ofEggs(({ line, meanLength }, subject) => ({
    method: "The fecundity line is read at the mean length of the females.",
    formula: { symbol: tex`\bar f`, symbols: tex`a + b \bar L`, numbers: writeFecundity(line, meanLength.value) },
    inputs: [subject.input("eggs.meanLength", tex`\bar L`), ...lineInputs(subject)],
    error: `The SE is that of the mean length, times the slope. ${describeLineError(line)}`,
    interval: NORMAL,
  })),
  "eggs.line.intercept": explainCoefficient,
  "eggs.line.slope": explainCoefficient,
  "eggs.byLength.*.females": () => ({
    method: "These are the females of this length class in the composition by length, with the same SE.",
  }),
  "eggs.byLength.*.eggs": ({ input, path }) => ({
    method:
      "The females of the class are multiplied by the eggs of a female of their mean length. The classes are then scaled to sum to the total.",
    inputs: [input(path.replace(/eggs$/, "females")), input("eggs.total")],
    interval: LOG_NORMAL,
  }),
};
