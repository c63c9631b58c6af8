// The tab that shows how the file was read.

import { h } from "/preact.js";
import { solve } from "../model/solving.js";
import { act, problemOf, work } from "../model/state.js";
import { grid } from "./grid.js";
import { askFor, message, warnings } from "./messages.js";
import { button, classes, counted, icon, section } from "./parts.js";
import { ruleList } from "./rule-list.js";
import { settings } from "./settings.js";

/** @import { Input, Instance, Source } from "../model/types.js" */

const MOST_LETTERS = 20_000;

/** @param {Input} input */
export function sheetTab(input) {
  const { preview } = input;
  const notes = (preview.notes ?? []).filter(
    (note) => !preview.warnings?.includes(note) && !note.startsWith("read as "),
  );
  return h(
    "main",
    { key: "sheet" },
    h(
      "div",
      { class: "bar" },
      outcome(input),
      button("Solve", solveOrAsk, {
        class: "primary",
        name: "solve",
        disabled: !preview.instance && !preview.needsGoal,
      }),
    ),
    h(
      "div",
      { class: "columns" },
      preview.sheets?.length
        ? grid(input)
        : h("pre", { class: "scrolls" }, beginning(input.source)),
      h(
        "aside",
        null,
        settings(input),
        warnings(input),
        ruleList(input),
        notes.length > 0 &&
          section(
            "Notes",
            notes.map((note) => h("p", { class: "hint" }, message(note))),
          ),
        preview.sheets &&
          h("p", { class: "hint" }, "Type in a cell to change it. The file itself stays as it is."),
      ),
    ),
  );
}

function solveOrAsk() {
  solve();
  act(() => work.now?.input.preview.needsGoal && askFor("stations"));
}

/** Whether the file could be read, and as what. @param {Input} input */
export function outcome({ preview }) {
  const { instance, error = "", needsGoal } = preview;
  return h(
    "p",
    { class: classes("outcome", instance ? "good" : !needsGoal && "bad"), role: "status" },
    icon(instance ? "check" : needsGoal ? "moved" : "cross"),
    h("span", null, instance ? summary(instance) : message(error)),
  );
}

/** @param {Instance} instance */
function summary(instance) {
  const sizes = ["task", "worker", "model", "option", "car", "color"].flatMap((noun) => {
    const list = instance[`${noun}s`];
    return Array.isArray(list) && list.length > 0
      ? [counted(list.length, noun.replace("color", "colour"))]
      : [];
  });
  return `Read ${sizes.join(", ") || "the file"}. ${problemOf(instance.problem)?.title}.`;
}

/** @param {Source} source */
function beginning({ content }) {
  const bytes = Uint8Array.from(atob(content.slice(0, MOST_LETTERS)), (letter) =>
    letter.charCodeAt(0),
  );
  return new TextDecoder().decode(bytes) + (content.length > MOST_LETTERS ? "…" : "");
}
