// Starts, follows and stops runs. The page has one at a time.

import { ApiError, nextOfRun, startRun, stopRun } from "./api.js";
import { instanceOf } from "./input.js";
import { act, changed, commit, problemOf, tell, view, work } from "./state.js";

/** @import { Findings, Plan, Run, RunAnswer, Scenario, Value } from "./types.js" */

/** The time for a bound that the user has not asked for. */
const BOUND_SECONDS = 3;

/** Drawing a large plan must leave the search most of the time. */
const PAUSE_PER_DRAWING = 3;

/** Solves from the plan on screen, and shows each better one. It is one step of undo. */
export function solve() {
  act(async () => {
    const scenario = work.now;
    if (scenario && instanceOf(scenario.input)) {
      work.tab = work.tab === "Report" ? "Report" : "Plan";
      await begin(scenario, true, work.timeLimit);
    }
  });
}

/** Ends the run, whose best plan and bound still arrive. */
export function stop() {
  if (work.run) {
    stopRun(work.run.id).catch(() => {});
  }
}

/** Runs an action of the user's that changes the work. No run may replace what it leaves. @param {() => unknown} action */
export function edit(action) {
  return act(async () => {
    keepPlan();
    await action();
    await seekBound();
  });
}

/** From now on the run changes the plan on screen no more. */
export function keepPlan() {
  if (work.run?.adopts) {
    work.run.adopts = false;
    stop();
  }
}

/** Starts a short run if the plan on screen has no bound of its own instance yet. */
export async function seekBound() {
  const scenario = work.now;
  if (work.run && work.run.input !== scenario?.input) {
    abandon();
  }
  if (
    !work.run &&
    scenario?.plan &&
    instanceOf(scenario.input) &&
    !scenario.input.findings.searched
  ) {
    await begin(scenario, false, BOUND_SECONDS);
  }
}

/** Follows the run that was going on before a reload. */
export function resume() {
  if (work.run) {
    follow(work.run);
  }
}

function abandon() {
  stop();
  work.run = null;
}

/** @param {Scenario} scenario @param {boolean} adopts @param {number} seconds */
async function begin({ input, plan }, adopts, seconds) {
  const instance = instanceOf(input);
  abandon();
  if (instance) {
    // A search for a bound gains little from a start, whose repair could take half of its time.
    const id = await startRun(instance, adopts ? plan : null, seconds);
    work.run = { id, input, adopts, hasStep: false, began: Date.now() };
    changed();
    follow(work.run);
  }
}

/** @param {Run} run */
async function follow(run) {
  let version = 0;
  try {
    while (work.run === run) {
      const answer = await nextOfRun(run.id, version);
      if (work.run !== run) {
        return;
      }
      version = answer.version;
      note(answer, run.input.findings, problemOf(run.input.base?.problem)?.minimises ?? true);
      if (run.adopts && answer.result?.solution) {
        adopt(run, answer.result.solution);
      }
      await show(run, answer);
    }
  } catch (error) {
    work.run = work.run === run ? null : work.run;
    changed();
    // A server that has been started anew does not know the run.
    if (error instanceof ApiError && error.status === 404) {
      act(seekBound);
    } else {
      tell(error);
    }
  }
}

/** The first plan that differs from the user's is a step of undo, and the later ones replace it. @param {Run} run @param {Plan} plan */
function adopt(run, plan) {
  const scenario = { input: run.input, plan };
  if (!run.hasStep && JSON.stringify(plan) !== JSON.stringify(work.now?.plan)) {
    run.hasStep = true;
    commit(scenario);
  } else {
    work.now = scenario;
  }
}

/** @param {Run} run @param {RunAnswer} answer */
async function show(run, answer) {
  if (answer.state === "done") {
    work.run = null;
    run.input.findings.searched ||= Boolean(answer.result ?? answer.error);
    view.notice = answer.error ?? answer.result?.faults?.[0] ?? view.notice;
  }
  const start = performance.now();
  await changed();
  if (answer.result && work.run === run) {
    const pause = PAUSE_PER_DRAWING * (performance.now() - start);
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/** Keeps the latest result, and the strongest bound of any run. @param {RunAnswer} answer @param {Findings} findings @param {boolean} minimises */
function note({ result, bound }, findings, minimises) {
  if (result && !(result.status === "unknown" && findings.result)) {
    findings.result = result;
  }
  if (result?.bound != null && bound) {
    const rise = findings.bound ? difference(result.bound, findings.bound.value) : 0;
    if (bound !== findings.bound?.text && (minimises ? rise >= 0 : rise <= 0)) {
      findings.bound = { value: result.bound, text: bound };
    }
  }
}

/** One value minus another, in the first entry in which they differ. @param {Value} value @param {Value} other */
export function difference(value, other) {
  const others = [other].flat();
  return (
    [value]
      .flat()
      .map((entry, at) => entry - others[at])
      .find((each) => each !== 0) ?? 0
  );
}
