// The readers' messages, which name flags of the command line. Here each flag is a button.

import { h } from "/preact.js";
import { setField, setProblem, setRole } from "../model/reading.js";
import { problemOf, redraw, view } from "../model/state.js";
import { button, capitalised, icon } from "./parts.js";
import { labelOf } from "./settings.js";

/** @import { Input } from "../model/types.js" */

/** A flag with its value, or else the user's own text in quotes, which is passed over. */
const FLAG =
  /(--column "[^"]+"|--(?:column|set|problem) [^\s,;]*[^\s,;.]|--(?:stations|cycle-time|demand|available-time)(?: [NT]\b)?|"[^"]*")/;

/** A value in capitals stands for one that the user must give. */
const PLACEHOLDER = /^(N|T|NAME|HEADING|)$/;

/** @param {string} text */
export const message = (text) =>
  capitalised(text)
    .split(FLAG)
    .map((part, at) => (at % 2 === 1 && part.startsWith("--") ? flag(part) : part));

/** @param {string} text */
function flag(text) {
  const [, name, argument] = /^--(\S+) ?"?([^"]*)/.exec(text) ?? [];
  const [, key, value] = /^([^=]*)=?(.*)$/.exec(argument) ?? [];
  const link = { class: "link" };
  switch (name) {
    case "problem":
      return problemOf(argument)
        ? button(`the problem ${argument}`, () => setProblem(argument), link)
        : [button("Problem", () => askFor("problem"), link), ` ${argument}`];
    case "column":
      return PLACEHOLDER.test(value)
        ? "the menu above a column"
        : button(
            key === "ignore" ? `ignore ${value}` : `${value} as ${key}`,
            () => setRole(value, key),
            link,
          );
    case "set":
      return PLACEHOLDER.test(value)
        ? button(labelOf(key), () => askFor(key), link)
        : button(`${labelOf(key)}: ${value}`, () => setField(key, value), link);
    default: {
      const field = name.replace(/-(.)/, (_, letter) => letter.toUpperCase());
      return button(labelOf(field), () => askFor(field), link);
    }
  }
}

/** Shows a setting, and gives it the focus. @param {string} key */
export async function askFor(key) {
  view.askedFor = key === "problem" ? view.askedFor : [...view.askedFor, key];
  await redraw();
  document.getElementsByName(key)[0]?.focus();
}

/** What was ignored or assumed in reading the file. A status holds only for the file as it was read. @param {Input} input */
export function warnings({ preview }) {
  const all = preview.warnings ?? [];
  return (
    all.length > 0 &&
    h(
      "ul",
      { class: "warnings", "aria-label": "Warnings" },
      all.map((text) => h("li", null, icon("warning"), h("span", null, message(text)))),
    )
  );
}
