// Starts the page, and draws it whenever the state changes.

import { render } from "/preact.js";
import * as api from "./model/api.js";
import { open } from "./model/reading.js";
import { resume, seekBound } from "./model/solving.js";
import { act, changed, drawWith, redraw, tell, view, work } from "./model/state.js";
import { load } from "./model/storage.js";
import { reportOf, withVerdict } from "./model/verdicts.js";
import { app } from "./views/app.js";
import { listen } from "./views/gestures.js";
import { hasOwnChart } from "./views/plan.js";
import { compare } from "./views/scenarios.js";

/** @import { Answers } from "./views/app.js" */

const root = /** @type {HTMLElement} */ (document.getElementById("app"));

/** @type {Answers} */
let answers = { shown: null, report: "", comparison: null };

/** @type {Promise<void> | null} */
let drawing = null;
let isStale = false;

/** What the server says of the state as it is now. @returns {Promise<Answers>} */
async function ask() {
  const scenario = work.now;
  const tab = work.tab;
  const shown =
    scenario && (await withVerdict({ ...scenario, plan: view.move?.plan ?? scenario.plan }));
  const needsReport = tab === "Report" || (tab === "Plan" && shown && !hasOwnChart(shown));
  return {
    shown,
    report:
      needsReport && shown?.verdict && shown.plan ? await reportOf(shown.input, shown.plan) : "",
    comparison: tab === "Scenarios" && shown ? await compare(shown) : null,
  };
}

/** The focus stays in a chart or a sheet, although the element that had it may be gone. */
function paint() {
  const area = document.activeElement?.closest("[data-keeps-focus]");
  render(app(answers), root);
  const target = area?.querySelector("input") ?? area?.querySelector("[tabindex='0']");
  const active = document.activeElement;
  if (target instanceof HTMLElement && target !== active && !active?.matches("select, button")) {
    target.focus();
  }
  root.setAttribute("aria-busy", String(view.busy > 0 || isStale));
}

/** A plan is always drawn with its own verdict. Changes that come meanwhile are drawn as one. */
async function drawUntilFresh() {
  while (isStale) {
    // Most actions end within this turn, and are then drawn once.
    await new Promise((resolve) => (view.busy > 0 ? setTimeout(resolve) : resolve(null)));
    isStale = false;
    try {
      answers = await ask();
    } catch (error) {
      view.notice = error instanceof Error ? error.message : String(error);
    }
    paint();
  }
  drawing = null;
}

drawWith(() => {
  isStale = true;
  root.setAttribute("aria-busy", "true");
  return (drawing ??= drawUntilFresh());
});

async function start() {
  // The work comes first, since any change stores it again, even if the server refuses the token.
  Object.assign(work, await load().catch(() => undefined));
  const [server, examples] = await Promise.all([
    api.start(),
    fetch("/examples.json").then((response) => response.json()),
  ]);
  Object.assign(view, { problems: server.problems, examples });
  const file = work.server === server.server ? null : server.file;
  work.server = server.server;
  listen();
  resume();
  if (file) {
    open(async () => file);
  }
  act(seekBound);
  changed();
  // The seconds of a run count on while nothing improves.
  setInterval(() => work.run?.adopts && redraw(), 1000);
}

start().catch(tell);
