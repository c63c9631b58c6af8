// The problem and its settings. Each problem's schema says which it has.

import { h } from "/preact.js";
import { setField, setProblem } from "../model/reading.js";
import { solve } from "../model/solving.js";
import { problemOf, view } from "../model/state.js";
import { capitalised, menu, section, textField } from "./parts.js";

/** @import { Input, Property } from "../model/types.js" */

/** @type {Record<string, string>} */
const LABELS = { cycleTime: "Takt", maxMoves: "Most moves", order: "Order of the rows" };

/** @type {Record<string, Property>} */
const GOALS = {
  stations: { description: "How many stations the line has." },
  cycleTime: { description: "Such as 67.5, 1.35min or 27000/343." },
};

/** @type {Record<string, Property>} */
const OF_TAKT = {
  demand: { description: "With the available time, it gives the takt." },
  availableTime: { description: "Such as 7.5h." },
};

/** @type {Record<string, Property>} */
const OF_TABLES = {
  timeUnit: { enum: ["s", "min", "h"] },
  decimalMark: { enum: [".", ","] },
  order: { enum: ["listed", "any"] },
};

/** These fields draw random data for a benchmark's graph, which is no job for a planner. */
const OF_GENERATORS = /^(model|resource)Count$|^resourcePercent$|^uncertain|Seed$|^deviationMode$/;

/** Such as "Station area" for stationArea. @param {string} key */
export const labelOf = (key) =>
  LABELS[key] ?? capitalised(key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));

/** @param {Input} input */
export function settings(input) {
  const { source, base } = input;
  const problem = problemOf(source.problem ?? base?.problem);
  const properties = propertiesOf(input);
  const isMain = (/** @type {string} */ key) =>
    key in GOALS ||
    key in source.fields ||
    view.askedFor.includes(key) ||
    problem?.schema.required.includes(key) ||
    (key === "maxMoves" && base?.tasks?.some((task) => task.currentStation)) ||
    valueOf(key, input) !== "";
  const fields = (/** @type {boolean} */ main) =>
    [...properties]
      .filter(([key]) => Boolean(isMain(key)) === main)
      .map(([key, property]) => field(key, property, input));
  const others = fields(false);
  return section(
    "Settings",
    h(
      "form",
      {
        onSubmit: (/** @type {Event} */ event) => {
          event.preventDefault();
          solve();
        },
      },
      fields(true),
      h("label", { class: "field" }, "Problem", problemMenu(input)),
      others.length > 0 && h("details", null, h("summary", null, "More settings"), others),
      h("input", { type: "submit", hidden: true }),
    ),
  );
}

/** @param {Input} input */
function problemMenu({ source, base }) {
  /** @type {[string, string][]} */
  const options = view.problems.map(({ id, title }) => [
    id,
    `${id}: ${title.replace(/^[^:]*: /, "")}`,
  ]);
  const natural = !source.problem && base ? base.problem : "Automatic";
  return menu(source.problem ?? "", [["", natural], ...options], setProblem, {
    name: "problem",
    title: problemOf(source.problem ?? base?.problem)?.title,
  });
}

/** The settings that make sense for an input, and any other that it has. @param {Input} input */
function propertiesOf({ source, base, preview }) {
  const problem = problemOf(source.problem ?? base?.problem);
  const own = Object.entries(problem?.schema.properties ?? {}).filter(
    ([key, each]) => isScalar(each) && !OF_GENERATORS.test(key),
  );
  const hasBothGoals = !problem || problem.id.startsWith("salbp");
  const goals = Object.entries(GOALS).filter(
    ([key]) => hasBothGoals || own.some(([other]) => other === key),
  );
  const all = new Map([...goals, ...own.filter(([key]) => !(key in GOALS))]);
  const more = { ...(all.has("cycleTime") ? OF_TAKT : {}), ...(preview.table ? OF_TABLES : {}) };
  for (const key of [...Object.keys({ ...more, ...source.fields }), ...view.askedFor]) {
    if (!all.has(key) && !/^(cell|column)\./.test(key)) {
      all.set(key, more[key] ?? {});
    }
  }
  return all;
}

/** @param {Property} property @returns {boolean} */
const isScalar = (property) =>
  ["number", "integer", "boolean"].includes(property.type ?? "") ||
  Boolean(property.enum ?? property.oneOf?.some(isScalar));

/** @param {string} key @param {Input} input */
function valueOf(key, { source, preview }) {
  const value = source.fields[key] ?? preview.instance?.[key] ?? "";
  return value === "null" || typeof value === "object" ? "" : String(value);
}

/** @param {string} key @param {Property} property @param {Input} input */
function field(key, property, input) {
  const value = valueOf(key, input);
  const change = (/** @type {string} */ text) => setField(key, text);
  const choices = property.type === "boolean" ? ["true", "false"] : property.enum;
  /** @type {Record<string, string>} */
  const titles = { "": "As usual", true: "Yes", false: "No" };
  const control = choices
    ? menu(
        value,
        ["", ...choices].map((each) => [each, titles[each] ?? each]),
        change,
        { name: key },
      )
    : textField(value, change, { name: key });
  return h("label", { key, class: "field", title: property.description }, labelOf(key), control);
}
