// The tab with the plan: its status, its chart, and a side panel.

import { h } from "/preact.js";
import { instanceOf, isSequence } from "../model/input.js";
import { edit } from "../model/solving.js";
import { commit, view } from "../model/state.js";
import { inspector } from "./inspector.js";
import { lineChart } from "./line-chart.js";
import { message, warnings } from "./messages.js";
import { button, capitalised, figure, icon, section } from "./parts.js";
import { report } from "./report.js";
import { ruleList } from "./rule-list.js";
import { saveButton } from "./scenarios.js";
import { sequenceChart } from "./sequence-chart.js";
import { settings } from "./settings.js";
import { outcome } from "./sheet.js";
import { statusBar } from "./status.js";

/** @import { Shown } from "../model/types.js" */

const MOST_BROKEN = 20;

/** Lines and sequences have a chart to work in. The others show their report's. @param {Shown} shown */
export function hasOwnChart({ input }) {
  const instance = instanceOf(input);
  return Boolean(instance && (instance.tasks || isSequence(instance)));
}

/** @param {Shown} shown @param {string} html the report */
export function planTab(shown, html) {
  const isInteractive = shown.verdict && hasOwnChart(shown);
  return h(
    "main",
    { key: "plan" },
    statusBar(shown),
    h(
      "div",
      { class: "columns" },
      h(
        "div",
        { class: "stage" },
        isInteractive && remark(shown),
        h("div", { class: "scrolls" }, impossibility(shown), picture(shown, html)),
      ),
      h(
        "aside",
        null,
        warnings(shown.input),
        brokenRules(shown),
        isInteractive && inspector(shown),
        front(shown),
        settings(shown.input),
        ruleList(shown.input),
        facts(shown),
      ),
    ),
  );
}

/** @param {Shown} shown @param {string} html */
function picture({ input, plan, verdict, error }, html) {
  const instance = instanceOf(input);
  if (!instance) {
    return outcome(input);
  } else if (!plan || !verdict) {
    return error && h("p", { class: "outcome bad" }, icon("cross"), capitalised(error));
  } else if (instance.tasks) {
    return lineChart(input, instance, plan, verdict);
  }
  return isSequence(instance) ? sequenceChart(instance, plan, verdict) : report(html, false);
}

/** One line of a fixed height above the chart: what a move costs, and the first rule that is broken. @param {Shown} shown */
function remark({ plan, verdict }) {
  const { move, lastMove } = view;
  const noun = plan?.stations ? "task" : "car";
  let words = `Drag a ${noun}, or select it and press Space, the arrow keys and Space again.`;
  if (move) {
    words =
      move.plan === move.origin ? `Moving "${move.label}". Escape puts it back.` : `${move.words}.`;
  } else if (verdict && lastMove?.plan === plan && lastMove.before !== undefined) {
    const [before, after] = [figure(lastMove.before), figure(verdict.objective)];
    const effect = before === after ? `stays ${after}` : `${before} → ${after}`;
    words = `${lastMove.words}. ${capitalised(verdict.objectiveName)} ${effect}.`;
  }
  const broken = verdict?.violations[0];
  return h(
    "div",
    { class: "remark" },
    h(
      "div",
      { "aria-live": "polite" },
      h("p", null, words),
      h("p", { class: "bad" }, broken && [icon("cross"), capitalised(broken)]),
    ),
    saveButton(),
  );
}

/** @param {Shown} shown */
function impossibility({ input }) {
  const { status, details } = input.findings.result ?? {};
  return (
    status === "infeasible" &&
    h(
      "div",
      { class: "conflict" },
      h("strong", null, message(details?.reason ?? "")),
      h(
        "ul",
        null,
        details?.conflict?.map((rule) => h("li", null, capitalised(rule))),
      ),
      details?.remedy && h("p", null, message(details.remedy)),
    )
  );
}

/** @param {Shown} shown */
function brokenRules({ verdict }) {
  const broken = verdict?.violations ?? [];
  return (
    broken.length > 1 &&
    section(
      "Broken rules",
      h(
        "ul",
        { class: "broken" },
        broken.slice(0, MOST_BROKEN).map((rule) => h("li", null, icon("cross"), capitalised(rule))),
      ),
      broken.length > MOST_BROKEN &&
        h("p", { class: "hint" }, `The report lists all ${broken.length}.`),
    )
  );
}

/** @param {Shown} shown */
function front({ input, verdict }) {
  const points = input.findings.result?.front?.map(({ objective, solution }) =>
    button(figure(objective), () => edit(() => commit({ input, plan: solution })), {
      "aria-pressed": figure(objective) === (verdict && figure(verdict.objective)),
    }),
  );
  return points && section("Points of the front", h("div", { class: "actions" }, points));
}

/** @param {Shown} shown */
function facts(shown) {
  const rows = shown.verdict?.facts.map(({ label, value }) =>
    h("div", null, h("dt", null, capitalised(label)), h("dd", { title: value }, value)),
  );
  return (
    rows &&
    section("Figures", h("dl", { class: "facts" }, rows), !hasOwnChart(shown) && saveButton())
  );
}
