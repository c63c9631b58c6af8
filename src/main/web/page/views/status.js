// The bar that says how good the plan on screen is, and starts and stops the search.

import { h } from "/preact.js";
import { instanceOf } from "../model/input.js";
import { difference, solve, stop } from "../model/solving.js";
import { changed, work } from "../model/state.js";
import { button, capitalised, classes, counted, figure, icon, menu } from "./parts.js";

/** @import { Shown, Verdict } from "../model/types.js" */

/** @type {[string, string][]} */
const LIMITS = [
  ["2", "2 s"],
  ["10", "10 s"],
  ["60", "1 min"],
  ["600", "10 min"],
  ["3600", "1 h"],
];

/** @param {Shown} shown */
export function statusBar(shown) {
  const { verdict, input } = shown;
  const { result } = input.findings;
  const hasBound = !result?.front && result?.status !== "infeasible";
  const bound = verdict?.bound ?? input.findings.bound?.value;
  return h(
    "div",
    { class: "bar" },
    h(
      "dl",
      { class: "figures" },
      entry(
        "objective",
        capitalised(verdict?.objectiveName ?? "plan"),
        verdict && figure(verdict.objective),
      ),
      hasBound && entry("bound", "Bound", bound === undefined ? null : figure(bound)),
      hasBound && entry("gap", "Gap", gapOf(verdict)),
    ),
    h("div", { class: "standing", role: "status" }, standing(shown)),
    controls(shown),
  );
}

/** @param {Verdict | null} verdict */
export function gapOf(verdict) {
  const gap = verdict?.gap;
  return gap == null
    ? null
    : gap > 0 && gap < 1e-4
      ? "< 0.01%"
      : `${Number((100 * gap).toFixed(2))}%`;
}

/**
 * How the plan stands to the bound, in words. Only a valid plan at the bound is optimal, and a
 * front only if its run says so.
 * @param {Shown} shown
 */
export function standing({ verdict, input }) {
  const { result } = input.findings;
  const isSearching = work.run?.input === input;
  if (result?.status === "infeasible") {
    return badge("bad", "cross", "No plan can keep these rules");
  } else if (!verdict) {
    return badge(
      "",
      null,
      isSearching
        ? "Looking for a plan…"
        : result?.status === "unknown"
          ? "No plan found in time"
          : "Not solved yet",
    );
  } else if (!verdict.valid) {
    return badge("bad", "cross", `Breaks ${counted(verdict.violations.length, "rule")}`);
  } else if (result?.front) {
    const points = counted(result.front.length, "point");
    return result.status === "optimal"
      ? badge("good", "check", `Front of ${points} proved`)
      : badge("open", "gap", `Front of ${points}, not proved`);
  } else if (verdict.bound === undefined) {
    return badge("", null, isSearching ? "Looking for a bound…" : "No bound yet");
  } else if (verdict.gap === 0) {
    return badge("good", "check", "Proved optimal");
  }
  const distance = difference(verdict.objective, verdict.bound);
  const target = result?.status === "optimal" ? "the optimum" : "the bound";
  return badge(
    "open",
    "gap",
    `${figure(Math.abs(distance))} ${distance > 0 ? "above" : "below"} ${target}`,
  );
}

/** @param {string} tone @param {Parameters<typeof icon>[0] | null} sign @param {string} words */
const badge = (tone, sign, words) =>
  h("span", { class: classes("badge", tone) }, sign && icon(sign), words);

/** @param {string} id @param {string} label @param {string | null} value */
const entry = (id, label, value) =>
  h(
    "div",
    null,
    h("dt", { title: label }, label),
    h("dd", { id, title: value ?? "" }, value ?? "–"),
  );

/** @param {Shown} shown */
function controls({ input, plan }) {
  const run = work.run?.adopts ? work.run : null;
  const instance = instanceOf(input);
  const hasFixed = plan && (input.rules.pins.size > 0 || instance?.frozen?.length);
  const setLimit = (/** @type {string} */ seconds) => {
    work.timeLimit = Number(seconds);
    changed();
  };
  return h(
    "div",
    { class: "controls" },
    run
      ? h("span", { class: "working" }, `Solving, ${Math.floor((Date.now() - run.began) / 1000)} s`)
      : h(
          "label",
          null,
          "For up to",
          menu(String(work.timeLimit), LIMITS, setLimit, { name: "limit" }),
        ),
    run
      ? button("Stop", stop, { class: "primary", name: "stop" })
      : button(hasFixed ? "Solve the rest" : "Solve", solve, {
          class: "primary",
          name: "solve",
          disabled: !instance,
        }),
  );
}
