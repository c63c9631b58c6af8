// The checker's word on a scenario. The page scores nothing itself.

import { isBadInput, post } from "./api.js";
import { instanceOf } from "./input.js";

/** @import { Input, Plan, Scenario, Shown } from "./types.js" */

/**
 * A request about a plan. A plan that a run gave goes with that run's result, for its trace and
 * its front.
 * @param {Scenario} scenario
 */
export function aboutPlan({ input, plan }) {
  const { bound, result } = input.findings;
  const origin = result?.solution === plan ? result : { solution: plan };
  return {
    instance: instanceOf(input),
    plan: { ...origin, warnings: input.preview.warnings },
    // The bound of a front says nothing of its later points.
    bound: result?.front && origin !== result ? undefined : bound?.text,
  };
}

/**
 * Asks once for each plan, input and bound.
 * @template T
 * @param {(scenario: Scenario) => Promise<T>} ask
 * @returns {(input: Input, plan: Plan) => Promise<T>}
 */
function remembered(ask) {
  /** @type {WeakMap<Plan, {input: Input, findings: unknown[], answer: T}>} */
  const answers = new WeakMap();
  return async (input, plan) => {
    const findings = [input.findings.bound, input.findings.result];
    const last = answers.get(plan);
    if (last?.input === input && last.findings.every((each, at) => each === findings[at])) {
      return last.answer;
    }
    const answer = await ask({ input, plan });
    answers.set(plan, { input, findings, answer });
    return answer;
  };
}

export const verdictOf = remembered(async (scenario) =>
  (await post("check", { ...aboutPlan(scenario), plan: scenario.plan })).json(),
);

export const reportOf = remembered(async (scenario) =>
  (await post("report", aboutPlan(scenario))).text(),
);

/** @param {Scenario} scenario @returns {Promise<Shown>} */
export async function withVerdict({ input, plan }) {
  try {
    const verdict = plan && instanceOf(input) ? await verdictOf(input, plan) : null;
    return { input, plan, verdict, error: "" };
  } catch (error) {
    if (!isBadInput(error)) {
      throw error;
    }
    return { input, plan, verdict: null, error: error.message };
  }
}
