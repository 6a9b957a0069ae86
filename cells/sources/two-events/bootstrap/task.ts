import type { Task } from "../../../../src/graph/node.js";
import {
  type Bootstrap,
  type BootstrapPlan,
  bootstrapHistories,
} from "../../../../src/methods/two-events/bootstrap.js";

export const bootstrapTask: Task<readonly BootstrapPlan[], Bootstrap[]> = {
  name: "bootstrap",
  *run(plans) {
    const answers: Bootstrap[] = [];
    for (const [index, plan] of plans.entries()) {
      const steps = bootstrapHistories(plan);
      let step = steps.next();
      for (; !step.done; step = steps.next()) yield (index + step.value) / plans.length;
      answers.push(step.value);
    }
    return answers;
  },
};
