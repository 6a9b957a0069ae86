/** Runs a generator that yields its progress, and gives what it returns. */
export function finish(steps) {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}
