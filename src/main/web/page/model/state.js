// The page's state: the work, which has undo and outlives a reload, and the view, which does not.

import { store } from "./storage.js";

/** @import { ExampleGroup, Move, Plan, Problem, Scenario, Value, Work } from "./types.js" */

const MOST_STEPS = 100;

/** @type {Work} */
export const work = {
  now: null,
  saved: [],
  removed: null,
  past: [],
  future: [],
  tab: "Open",
  timeLimit: 10,
  run: null,
  server: "",
};

export const view = {
  /** @type {Problem[]} */
  problems: [],
  /** @type {ExampleGroup[]} */
  examples: [],
  /** The selected tasks. @type {string[]} */
  selection: [],
  /** The task that has the keyboard's focus. */
  task: "",
  /** The selected car's position, from 0. @type {number | null} */
  car: null,
  /** @type {Move | null} */
  move: null,
  /** What led to a plan, and the objective before it. @type {{plan: Plan, words: string, before: Value | undefined} | null} */
  lastMove: null,
  /** Which model's chart is shown. */
  chart: 0,
  /** The cell that has the focus. @type {{sheet: number, row: number, column: number} | null} */
  cell: null,
  /** The text with which the cell's editor opened. @type {string | null} */
  editing: null,
  /** Settings that are shown although they have no value yet. @type {string[]} */
  askedFor: [],
  /** The two scenarios whose moves are listed, or -1 until the user chooses. */
  compared: [-1, -1],
  /** A failure that the user has yet to dismiss. */
  notice: "",
  /** How many actions have yet to end. */
  busy: 0,
};

/** @type {() => Promise<void>} */
let draw = async () => {};

let queue = Promise.resolve();

/** @param {() => Promise<void>} listener */
export function drawWith(listener) {
  draw = listener;
}

/** Shows a change of the view. */
export const redraw = () => draw();

/** Stores and shows a change of the work. */
export function changed() {
  store(work).catch(() => {
    view.notice = "The browser does not store the work, so a reload would lose it.";
    redraw();
  });
  return redraw();
}

/** @param {unknown} error */
export function tell(error) {
  view.notice = error instanceof Error ? error.message : String(error);
  redraw();
}

/**
 * Runs an action once the earlier ones have ended, so that each sees what those have changed.
 * @param {() => unknown} action
 */
export function act(action) {
  view.busy++;
  redraw();
  queue = queue
    .then(async () => void (await action()))
    .catch(tell)
    .finally(() => {
      view.busy--;
      redraw();
    });
  return queue;
}

/** Makes a change that can be undone. @param {Scenario} scenario */
export function commit(scenario) {
  work.past = [...work.past, work.now].slice(-MOST_STEPS);
  work.now = scenario;
  work.future = [];
  view.notice = "";
  changed();
}

/** @param {"past" | "future"} from @param {"past" | "future"} to */
function travel(from, to) {
  const step = work[from].pop();
  if (step !== undefined) {
    work[to].push(work.now);
    work.now = step;
    work.tab = step ? (work.tab === "Open" ? "Sheet" : work.tab) : "Open";
    changed();
  }
}

export const undo = () => travel("past", "future");
export const redo = () => travel("future", "past");

/** @param {Work["tab"]} tab */
export function showTab(tab) {
  work.tab = tab;
  changed();
}

/** @param {string | null | undefined} id */
export const problemOf = (id) => view.problems.find((problem) => problem.id === id);
