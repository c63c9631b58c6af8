// The frame of the page: its header, and the tab that is open.

import { h } from "/preact.js";
import { DOWNLOADS, download } from "../model/downloads.js";
import { instanceOf } from "../model/input.js";
import { edit } from "../model/solving.js";
import { redo, redraw, showTab, undo, view, work } from "../model/state.js";
import { openTab } from "./open.js";
import { button, capitalised, icon, removeButton } from "./parts.js";
import { planTab } from "./plan.js";
import { report } from "./report.js";
import { scenariosTab } from "./scenarios.js";
import { sheetTab } from "./sheet.js";
import { statusBar } from "./status.js";

/** @import { Shown, Tab } from "../model/types.js" */
/** @import { Comparison } from "./scenarios.js" */

/**
 * What the server has said about the state.
 * @typedef {{shown: Shown | null, report: string, comparison: Comparison | null}} Answers
 */

/** @type {Tab[]} */
const TABS = ["Open", "Sheet", "Plan", "Report", "Scenarios"];

/** @param {Answers} answers */
export const app = (answers) => [header(answers.shown), notice(), content(answers)];

/** @param {Answers} answers */
function content({ shown, report: html, comparison }) {
  if (!shown || work.tab === "Open") {
    return view.problems.length > 0 && openTab();
  }
  switch (work.tab) {
    case "Sheet":
      return sheetTab(shown.input);
    case "Plan":
      return planTab(shown, html);
    case "Report":
      return h(
        "main",
        { key: "report" },
        statusBar(shown),
        h("div", { class: "scrolls" }, report(html, true)),
      );
    case "Scenarios":
      return comparison && scenariosTab(comparison);
  }
}

/** @param {Shown | null} shown */
function header(shown) {
  const name = shown && (shown.input.base?.name ?? shown.input.source.name);
  const count = work.saved.length;
  const tabs = TABS.map((tab) =>
    button(
      [tab, tab === "Scenarios" && count > 0 && h("span", { class: "count" }, count)],
      () => showTab(tab),
      {
        name: tab,
        "aria-current": tab === work.tab ? "page" : undefined,
        disabled: !shown && tab !== "Open",
      },
    ),
  );
  return h(
    "header",
    null,
    h("h1", null, h("img", { src: "/icon.svg", alt: "" }), "Takt"),
    h("nav", null, tabs),
    h("span", { class: "name" }, name),
    button([icon("undo"), "Undo"], () => edit(undo), {
      class: "plain",
      title: "Ctrl+Z",
      disabled: work.past.length === 0,
    }),
    button([icon("redo"), "Redo"], () => edit(redo), {
      class: "plain",
      title: "Ctrl+Y",
      disabled: work.future.length === 0,
    }),
    downloads(shown),
  );
}

/** @param {Shown | null} shown */
function downloads(shown) {
  const hasInstance = Boolean(shown && instanceOf(shown.input));
  return [
    h("button", { type: "button", popovertarget: "downloads", disabled: !hasInstance }, "Download"),
    h(
      "div",
      { id: "downloads", popover: "auto" },
      DOWNLOADS.map((kind) =>
        button(kind.title, () => download(kind), {
          class: "plain",
          name: kind.title,
          popovertarget: "downloads",
          disabled: kind.needsPlan && !shown?.verdict,
        }),
      ),
    ),
  ];
}

function notice() {
  const dismiss = () => {
    view.notice = "";
    redraw();
  };
  return (
    view.notice &&
    h(
      "p",
      { class: "notice", role: "alert" },
      icon("warning"),
      h("span", null, capitalised(view.notice)),
      removeButton("this message", dismiss),
    )
  );
}
