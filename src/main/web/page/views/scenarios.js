// Saved scenarios side by side, and the moves between two of them.

import { h } from "/preact.js";
import { changes } from "../model/api.js";
import { instanceOf } from "../model/input.js";
import { edit } from "../model/solving.js";
import { act, changed, commit, redraw, view, work } from "../model/state.js";
import { withVerdict } from "../model/verdicts.js";
import {
  button,
  capitalised,
  counted,
  figure,
  menu,
  removeButton,
  section,
  textField,
} from "./parts.js";
import { ownRules } from "./rule-list.js";
import { labelOf } from "./settings.js";
import { gapOf, standing } from "./status.js";

/** @import { ComponentChildren } from "/preact.js" */
/** @import { Change, SavedScenario, Shown } from "../model/types.js" */

/** @typedef {Shown & {name: string, saved: SavedScenario | null}} Column */
/** @typedef {{columns: Column[], from: number, to: number, moves: Change[]}} Comparison */

const MOST_MOVES = 500;

/** The saved scenarios and the one on screen, with their verdicts. @param {Shown} shown @returns {Promise<Comparison>} */
export async function compare(shown) {
  /** @type {Column[]} */
  const columns = await Promise.all(
    work.saved.map(async (saved) => ({
      ...(await withVerdict(saved)),
      name: saved.name,
      saved,
    })),
  );
  columns.push({ ...shown, name: "On screen", saved: null });
  const usual = [
    columns.findIndex(({ input }) => input.source.name === shown.input.source.name),
    columns.length - 1,
  ];
  const [from, to] = view.compared.map((at, end) => (at in columns ? at : usual[end]));
  const [before, after] = [columns[from].plan, columns[to].plan];
  return { columns, from, to, moves: before && after ? await changes(before, after) : [] };
}

export function saveButton() {
  const { now: scenario, saved } = work;
  const isSaved = saved.some(
    (each) => each.input === scenario?.input && each.plan === scenario.plan,
  );
  return button(isSaved ? "Saved as a scenario" : "Save as a scenario", save, {
    name: "save",
    disabled: isSaved || !scenario?.plan,
  });
}

function save() {
  act(() => {
    const { now: scenario, saved } = work;
    let number = 1;
    while (saved.some(({ name }) => name === `Scenario ${number}`)) {
      number++;
    }
    if (scenario) {
      work.saved = [...saved, { ...scenario, name: `Scenario ${number}` }];
      changed();
    }
  });
}

/** @param {SavedScenario[]} saved @param {SavedScenario | null} removed */
function keep(saved, removed = work.removed) {
  Object.assign(work, { saved, removed });
  changed();
}

/** @param {SavedScenario} scenario */
function restore({ input, plan }) {
  edit(() => {
    work.tab = "Plan";
    commit({ input, plan });
  });
}

/** @param {Comparison} comparison */
export function scenariosTab(comparison) {
  const { removed } = work;
  return h(
    "main",
    { key: "scenarios", class: "scrolls" },
    h(
      "div",
      { class: "scenarios" },
      sideBySide(comparison.columns),
      removed &&
        button(`Bring back ${removed.name}`, () => keep([...work.saved, removed], null), {
          class: "link",
        }),
      comparison.columns.length > 1
        ? moveList(comparison)
        : h("p", { class: "hint" }, "Save this plan, change it, and compare the two here."),
    ),
  );
}

/** @param {Column[]} columns */
function sideBySide(columns) {
  /** @param {string} label @param {(column: Column) => ComponentChildren} cell */
  const row = (label, cell) => {
    const cells = columns.map(cell);
    return (
      cells.some(Boolean) &&
      h(
        "tr",
        null,
        h("th", { scope: "row" }, label),
        cells.map((each) => h("td", null, each || "–")),
      )
    );
  };
  const objectives = new Set(columns.flatMap(({ verdict }) => verdict?.objectiveName ?? []));
  const figures = columns.map((column) => figuresOf(column, objectives.size > 1));
  const labels = new Set(figures.flatMap((each) => [...each.keys()]));
  const highest = Math.max(...columns.flatMap((column) => loadsOf(column)));
  return h(
    "table",
    { class: "compared" },
    h("thead", null, h("tr", null, h("td", null), columns.map(heading))),
    h(
      "tbody",
      null,
      row("Loads", (column) => loadsOf(column).length > 0 && miniature(loadsOf(column), highest)),
      row("Status", standing),
      [...labels].map((label) =>
        row(label, (column) => figures[columns.indexOf(column)].get(label)),
      ),
      row("Rules", ({ input }) =>
        ownRules(input).length > 0 ? ownRules(input).map(({ words }) => h("p", null, words)) : null,
      ),
      row("File", ({ input }) => input.source.name),
      row("", ({ saved }) => (saved ? button("Work on this", () => restore(saved)) : saveButton())),
    ),
  );
}

/** @param {Column} column */
function heading({ name, saved }) {
  const rename = (/** @type {string} */ text) =>
    saved &&
    text &&
    keep(work.saved.map((each) => (each === saved ? { ...saved, name: text } : each)));
  const content = saved && [
    textField(name, rename, { "aria-label": "Name" }),
    removeButton(name, () =>
      keep(
        work.saved.filter((each) => each !== saved),
        saved,
      ),
    ),
  ];
  return h("th", { scope: "col" }, h("div", null, content ?? name));
}

/** @param {Column} column @param {boolean} namesBound whether the scenarios have different objectives */
function figuresOf({ verdict, input }, namesBound) {
  /** @type {Map<string, string | null>} */
  const figures = new Map();
  if (verdict) {
    figures.set(capitalised(verdict.objectiveName), figure(verdict.objective));
    figures.set(
      "Bound",
      verdict.bound === undefined
        ? null
        : figure(verdict.bound) + (namesBound ? ` (${verdict.objectiveName})` : ""),
    );
    figures.set("Gap", gapOf(verdict));
    verdict.facts
      .filter(({ label }) => label !== "moved")
      .forEach(({ label, value }) => figures.set(capitalised(label), value));
  }
  for (const [key, value] of Object.entries(instanceOf(input) ?? {})) {
    if (typeof value === "number" && key !== "cycleTime" && !figures.has(labelOf(key))) {
      figures.set(labelOf(key), figure(value));
    }
  }
  return figures;
}

/** @param {Column} column */
const loadsOf = ({ verdict }) =>
  verdict?.charts[0]?.kind === "line" ? verdict.charts[0].loads : [];

/** @param {number[]} loads @param {number} highest */
const miniature = (loads, highest) =>
  h(
    "div",
    { class: "miniature", role: "img", "aria-label": `Loads: ${loads.map(figure).join(", ")}` },
    loads.map((load) =>
      h("span", { title: figure(load), style: { height: `${(100 * load) / highest}%` } }),
    ),
  );

/** @param {Comparison} comparison */
function moveList({ columns, from, to, moves }) {
  const chooser = (/** @type {number} */ end, /** @type {number} */ chosen) => {
    const choose = (/** @type {string} */ at) => {
      view.compared[end] = Number(at);
      redraw();
    };
    return menu(
      String(chosen),
      columns.map(({ name }, at) => [String(at), name]),
      choose,
      { "aria-label": end === 0 ? "From" : "To" },
    );
  };
  const rows = moves.slice(0, MOST_MOVES).map((move) =>
    h(
      "tr",
      null,
      [capitalised(move.item), move.from, move.to].map((text) => h("td", null, text || "none")),
    ),
  );
  return section(
    "Moves",
    h(
      "p",
      { class: "actions" },
      h("strong", { id: "moves" }, counted(moves.length, "move")),
      "from",
      chooser(0, from),
      "to",
      chooser(1, to),
    ),
    moves.length > 0 &&
      h(
        "table",
        { class: "moves" },
        h(
          "thead",
          null,
          h(
            "tr",
            null,
            ["What", columns[from].name, columns[to].name].map((text) =>
              h("th", { scope: "col" }, text),
            ),
          ),
        ),
        h("tbody", null, rows),
      ),
    moves.length > MOST_MOVES && h("p", { class: "hint" }, `These are the first ${MOST_MOVES}.`),
  );
}
