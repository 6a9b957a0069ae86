import { checkGoal, isWithinStep } from "../../notebook/exercise.js";
import { withContext } from "../../notebook/forms/context.js";
import { type LessonStep, STEP_LABELS, startingSettings } from "../../notebook/lesson.js";
import { withSettings } from "../../notebook/notebook.js";
import { outlineReport } from "../../notebook/outline.js";
import type { Report } from "../../notebook/report.js";
import type { Control } from "../../report/controls.js";
import { noteElement } from "../../report/html/blocks.js";
import { button, element, uniqueId } from "../../report/html/dom.js";
import { markdownElement } from "../../report/html/markdown.js";
import { controlsView } from "../forms/controls-view.js";
import type { Editor } from "../state/editor.js";
import { type PartView, proseView } from "./prose-view.js";

/** What the learner chose at a prediction, for the explanation that follows it. */
interface Prediction {
  readonly step: LessonStep;
  chosen?: LessonStep["choices"][number];
}

/** Returns a function that makes the view of each step of a lesson. The steps must be passed to it in order. */
export function lessonStepViews(editor: Editor): (step: LessonStep) => PartView {
  let lastPrediction: Prediction | undefined;
  return (step) => {
    const root = element("div", { class: `step ${step.name}`, "data-step": step.name });
    const prose = proseView(step.tokens);
    if (step.name === "predict") lastPrediction = { step };
    const text = element("div");
    const name = element("p", { class: "step-name" }, STEP_LABELS[step.name]);
    const exercise = step.controls.length + step.goals.length > 0 ? exerciseView(step, editor) : undefined;
    root.append(
      name,
      ...(step.name === "reveal" ? revealElements(text, lastPrediction) : [text]),
      ...(step.name === "predict" && lastPrediction ? [predictionChoices(lastPrediction)] : []),
    );
    text.append(prose.element, exercise?.element ?? "");
    return {
      element: root,
      update(report, width) {
        prose.update(report, width);
        exercise?.update(report, width);
      },
    };
  };
}

function predictionChoices(prediction: Prediction): HTMLElement {
  const name = uniqueId();
  const options = prediction.step.choices.map((choice) => {
    const input = element("input", { type: "radio", name });
    input.addEventListener("change", () => Object.assign(prediction, { chosen: choice }));
    return element("label", {}, input, markdownElement(choice.tokens, "span"));
  });
  return element("div", { class: "choices", role: "radiogroup", "aria-label": "Your prediction" }, ...options);
}

function revealElements(text: HTMLElement, prediction: Prediction | undefined): HTMLElement[] {
  const verdict = element("p", { class: "verdict", role: "status", tabindex: -1 });
  text.hidden = true;
  const show = button("Show the explanation", () => {
    if (prediction && !prediction.chosen) return verdict.replaceChildren("Make your prediction above first.");
    const right = prediction?.step.choices.find(({ isRight }) => isRight);
    if (prediction?.chosen?.isRight) verdict.replaceChildren("You predicted rightly.");
    else if (right)
      verdict.replaceChildren("Not what you predicted. The answer: ", markdownElement(right.tokens, "span"));
    [text.hidden, show.hidden] = [false, true];
    verdict.focus({ preventScroll: true });
  });
  return [show, verdict, text];
}

const GOAL_LABELS = { met: "✓ Met: ", unmet: "✗ Not yet: ", pending: "… Computing: " };

/** Shows a step's controls, the button that sets up its starting point, and its goals. */
function exerciseView(step: LessonStep, editor: Editor): PartView {
  const controls = controlsView(editor, STEP_LABELS[step.name]);
  // An exercise must be set up first, so that settings left by an earlier step cannot solve it.
  let isStarted = step.goals.length === 0 || step.from.length === 0;
  const begin = (): void => {
    isStarted = true;
    void editor
      .adopt(
        withSettings(
          editor.current(),
          startingSettings(step, editor.saved().settings, editor.saved().catalogue.shortForms),
        ),
      )
      .then(editor.refresh);
  };
  const prompt = element(
    "p",
    { class: "help" },
    button("Set up", begin, { class: "primary" }),
    " This step starts from settings of its own.",
  );
  const faults = element("div");
  const goals = element("ul", { class: "goals" });
  const verdict = element("p", { class: "verdict", role: "status" });
  const exercise = element("div", {}, controls.fields, controls.charts, faults, goals, verdict);
  return {
    element: element("div", {}, prompt, exercise),
    update(report, width) {
      const isReady =
        isStarted &&
        isWithinStep(step, editor.saved().settings, report.notebook.settings, report.notebook.catalogue.shortForms);
      const hadFocus = prompt.contains(document.activeElement);
      [prompt.hidden, exercise.hidden] = [isReady, !isReady];
      const requested = step.controls.map((path) => ({ path, control: findControl(path, report) }));
      controls.update(isReady ? requested.flatMap(({ control }) => control ?? []) : [], width - 32);
      if (hadFocus && isReady)
        exercise.querySelector<HTMLElement>("input, select, textarea")?.focus({ preventScroll: true });
      faults.replaceChildren(
        ...requested
          .filter(({ control }) => !control)
          .map(({ path }) =>
            noteElement({ level: "error", message: `${step.place}: ${path} has no control. Correct the path.` }),
          ),
      );
      const states = step.goals.map((goal) => ({ goal, state: checkGoal(goal, report) }));
      goals.replaceChildren(
        ...states.map(({ goal, state }) => element("li", { class: state }, GOAL_LABELS[state], goal.text)),
      );
      const isSolved = isReady && states.length > 0 && states.every(({ state }) => state === "met");
      if (isSolved !== (verdict.textContent !== "")) verdict.textContent = isSolved ? "Solved." : "";
    },
  };
}

function findControl(path: string, report: Report): Control | undefined {
  const all = [...outlineReport(report).controls, ...report.notebook.assumptions.flatMap(({ controls }) => controls)];
  const control = all.find((candidate) =>
    candidate.kind === "boundaries"
      ? [candidate, ...candidate.tracks].some((each) => each.path === path)
      : candidate.kind === "field" && candidate.path === path,
  );
  return control?.kind === "field" ? withContext({ ...control, advanced: false }, report) : control;
}
