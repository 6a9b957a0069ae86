import { InputError } from "../common/errors.js";
import type { Edit } from "../report/controls.js";
import { SECTION_TOKEN, type Token } from "../report/markdown.js";
import { checked, decimal, mapping, text } from "./schemas.js";
import { applyEdits, isSettings, type Settings, type ShortForm } from "./settings.js";
import { parseYaml } from "./yaml.js";

export const STEP_LABELS = { predict: "Predict", move: "Try it", reveal: "Explanation", exercise: "Exercise" } as const;

type StepName = keyof typeof STEP_LABELS;

const goalSchema = checked(
  mapping({ path: text, min: decimal().optional(), max: decimal().optional(), is: text.optional(), text }),
  ({ min, max, is }) => ((min ?? max ?? is) === undefined ? "give a min, a max or an is." : undefined),
);

/** What a result must come to for an exercise to be solved. */
export type ExerciseGoal = ReturnType<typeof goalSchema.parse>;

/** One box of a lesson, from `::: predict` or its like to `::: end`. */
export interface LessonStep {
  readonly kind: "step";
  readonly name: StepName;
  readonly tokens: Token[];
  /** The answers that a prediction offers. */
  readonly choices: readonly { readonly tokens: Token[]; readonly isRight: boolean }[];
  /** The assumptions that the learner may move here. */
  readonly controls: readonly string[];
  /** The edits to the notebook from which the step starts. */
  readonly from: readonly Edit[];
  readonly goals: readonly ExerciseGoal[];
  readonly place: string;
}

export function isStepName(word: string): word is StepName {
  return Object.hasOwn(STEP_LABELS, word);
}

/** Parses one step. `within` holds the tokens between its opening line and its `::: end`. */
export function parseStep(
  name: StepName,
  within: readonly Token[],
  place: string,
  placeOf: (token: Token) => string,
): LessonStep {
  const [controls, from, goals]: [string[], Edit[], ExerciseGoal[]] = [[], [], []];
  for (const token of within.filter(({ type }) => type === SECTION_TOKEN)) {
    const [, word, rest = ""] = /^(\S*)\s*(.*)/.exec(token.content) ?? [];
    const here = placeOf(token);
    if (word === "control") controls.push(...rest.split(/[\s,]+/));
    else if (word === "from") from.push(...parseEdits(rest, here));
    else if (word === "goal") goals.push(parseGoal(rest, here));
    else
      throw new InputError(
        `${here}: only ::: control, ::: from and ::: goal can stand within ::: ${name}. Close it first, with ::: end.`,
      );
  }
  const prose = within.filter(({ type }) => type !== SECTION_TOKEN);
  const listStart =
    name === "predict" ? prose.findLastIndex(({ type, level }) => type === "bullet_list_open" && level === 0) : -1;
  const choices =
    listStart < 0
      ? []
      : prose
          .slice(listStart)
          .filter(({ type }) => type === "inline")
          .map(parseChoice);
  if (name === "predict" && !(choices.length > 1 && choices.some(({ isRight }) => isRight)))
    throw new InputError(`${place}: end a prediction with a list of answers, and start the right one with [x].`);
  if (name === "exercise" && goals.length === 0)
    throw new InputError(
      `${place}: an exercise needs a ::: goal, as in ::: goal {path: abundance.total.value, min: 4000, text: …}.`,
    );
  return {
    kind: "step",
    name,
    tokens: listStart < 0 ? prose : prose.slice(0, listStart),
    choices,
    controls,
    from,
    goals,
    place,
  };
}

function parseChoice(token: Token): LessonStep["choices"][number] {
  const first = token.children?.[0];
  const isRight = /^\[x\]/i.test(first?.content ?? "");
  if (first) first.content = first.content.replace(/^\[[x ]\]\s*/i, "");
  return { tokens: [token], isRight };
}

function parseEdits(yaml: string, place: string): Edit[] {
  const { value } = parseYaml(yaml, () => place);
  if (!isSettings(value))
    throw new InputError(`${place}: give paths and values, as in ::: from {simulation.fish: 2000}.`);
  return Object.entries(value).map(([path, setting]) => ({ path, value: setting }));
}

function parseGoal(yaml: string, place: string): ExerciseGoal {
  const parsed = goalSchema.safeParse(parseYaml(yaml, () => place).value);
  if (parsed.success) return parsed.data;
  const [fault] = parsed.error.issues;
  throw new InputError(`${place}: ${["goal", ...(fault?.path ?? [])].join(".")}: ${fault?.message}`);
}

/** The settings from which a step starts. */
export function startingSettings(step: LessonStep, saved: Settings, shortForms?: readonly ShortForm[]): Settings {
  return applyEdits(saved, step.from, shortForms);
}
