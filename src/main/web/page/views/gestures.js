// What the pointer and the keyboard do in the charts and on the page as a whole.

import { placesOf, sidesOf } from "../model/line.js";
import { cancelMove, clamp, drop, expectMove, pickUp } from "../model/moves.js";
import { freeze, togglePins } from "../model/rules.js";
import { edit } from "../model/solving.js";
import { redo, redraw, undo, view, work } from "../model/state.js";
import { openCells, openFiles } from "./open.js";

/** @import { Plan } from "../model/types.js" */

/** @type {Partial<Record<string, {across: number, up: number}>>} */
export const ARROWS = {
  ArrowLeft: { across: -1, up: 0 },
  ArrowRight: { across: 1, up: 0 },
  ArrowUp: { across: 0, up: 1 },
  ArrowDown: { across: 0, up: -1 },
};

/** A pointer that moves fewer pixels than this only selects. */
const LEAST_DRAG = 4;

/** Within this many pixels of its edge, a drag scrolls the chart. */
const SCROLL_EDGE = 24;

export function listen() {
  addEventListener("pointerdown", press);
  addEventListener("keydown", key);
  addEventListener("resize", redraw);
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    openFiles(event.dataTransfer?.files);
  });
  addEventListener("paste", (event) => {
    if (work.tab === "Open") {
      event.preventDefault();
      openCells(event.clipboardData?.getData("text/plain") ?? "");
    }
  });
}

/** Gives the focus to the task or the car that an event is about; false if it is about none. @param {Event} event */
function focusOn({ target }) {
  const item = target instanceof Element ? target.closest("[data-task], [data-position]") : null;
  if (item instanceof HTMLElement) {
    view.task = item.dataset.task ?? "";
    view.car = item.dataset.position === undefined ? null : Number(item.dataset.position);
  }
  return item !== null;
}

/** @param {boolean} adds */
function select(adds) {
  const others = view.selection.filter((id) => id !== view.task);
  const isSelected = others.length < view.selection.length;
  view.selection = !adds ? [view.task] : isSelected ? others : [...others, view.task];
  redraw();
}

/** @param {PointerEvent} start */
function press(start) {
  if (view.move && view.busy === 0) {
    cancelMove();
  }
  if (start.button === 0 && focusOn(start)) {
    const adds = start.shiftKey || start.ctrlKey || start.metaKey;
    select(adds);
    if (!adds) {
      expectMove();
      follow(start);
    }
  }
}

/** Follows a pressed pointer until it is released. Outside the chart, that puts the item back. @param {PointerEvent} start */
function follow(start) {
  const listeners = new AbortController();
  const label = Object.assign(document.createElement("div"), { className: "dragged" });
  let isDragging = false;
  const pointAt = (/** @type {PointerEvent} */ { clientX, clientY }) => {
    label.style.translate = `${clientX + 12}px ${clientY + 12}px`;
    const element = document.elementFromPoint(clientX, clientY);
    return Boolean(element && view.move?.pointAt(element));
  };
  /** @param {"pointermove" | "pointerup" | "pointercancel"} type @param {(event: PointerEvent) => void} listener */
  const on = (type, listener) => addEventListener(type, listener, { signal: listeners.signal });
  const end = (/** @type {PointerEvent} */ event) => {
    listeners.abort();
    label.remove();
    if (isDragging && view.move) {
      (event.type === "pointerup" && pointAt(event) ? drop : cancelMove)();
    }
  };
  on("pointermove", (event) => {
    if (
      !isDragging &&
      Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) >= LEAST_DRAG
    ) {
      isDragging = true;
      pickUp();
      document.body.append(label);
    }
    label.textContent = view.move?.label ?? "";
    if (isDragging && view.move) {
      scrollToward(event.clientY);
      pointAt(event);
    }
  });
  on("pointerup", end);
  on("pointercancel", end);
}

/** @param {number} y */
function scrollToward(y) {
  const area = document.querySelector(".stage > .scrolls");
  const { top = 0, bottom = 0 } = area?.getBoundingClientRect() ?? {};
  area?.scrollBy(
    0,
    y < top + SCROLL_EDGE ? -SCROLL_EDGE : y > bottom - SCROLL_EDGE ? SCROLL_EDGE : 0,
  );
}

/** @param {KeyboardEvent} event */
function key(event) {
  const isTyping = event.target instanceof Element && event.target.matches("input, textarea");
  if (!isTyping && (view.move ? keyOfMove(event) : keyOfUndo(event) || keyOfChart(event))) {
    event.preventDefault();
  }
}

/** @param {KeyboardEvent} event */
function keyOfUndo({ key, ctrlKey, metaKey, shiftKey }) {
  const letter = ctrlKey || metaKey ? key.toLowerCase() : "";
  if (letter === "z" || letter === "y") {
    edit(letter === "z" && !shiftKey ? undo : redo);
  }
  return letter === "z" || letter === "y";
}

/** @param {KeyboardEvent} event */
function keyOfMove({ key }) {
  const arrow = ARROWS[key];
  if (arrow) {
    view.move?.step(arrow.across, arrow.up);
  } else if (key === " " || key === "Enter") {
    drop();
  } else if (key === "Escape" || key === "Tab") {
    cancelMove();
  }
  return Boolean(arrow) || key === " " || key === "Enter";
}

/** With Shift, the arrow keys leave the selection as it is, and Space adds to it. @param {KeyboardEvent} event */
function keyOfChart(event) {
  const plan = work.now?.plan;
  const isInChart = event.target instanceof Element && event.target.matches(".task, .car");
  if (!plan || !isInChart || event.ctrlKey || event.metaKey || event.altKey) {
    return false;
  }
  if (plan.stations ? !placesOf(plan).has(view.task) : view.car === null) {
    focusOn(event);
  }
  const arrow = ARROWS[event.key];
  const letter = event.key.toLowerCase();
  if (arrow) {
    stepFocus(plan, arrow.across, arrow.up);
    (event.shiftKey ? redraw : select)(false);
  } else if (letter === " " || letter === "enter") {
    select(event.shiftKey);
    if (!event.shiftKey) {
      pickUp();
    }
  } else if (letter === "p" && plan.stations) {
    togglePins(view.selection.includes(view.task) ? view.selection : [view.task]);
  } else if (letter === "f" && view.car !== null) {
    freeze(view.car + 1);
  } else {
    return false;
  }
  return true;
}

/** @param {Plan} plan @param {number} across @param {number} up */
function stepFocus(plan, across, up) {
  if (plan.sequence) {
    view.car = clamp((view.car ?? 0) + across - 10 * up, 0, plan.sequence.length - 1);
    return;
  }
  const columns = (plan.stations ?? [])
    .flatMap((station) => sidesOf(station).map(([, tasks]) => tasks))
    .filter((tasks) => tasks.length > 0);
  const at = columns.findIndex((tasks) => tasks.includes(view.task));
  const next = columns[clamp(at + across, 0, columns.length - 1)];
  view.task = next[clamp(columns[at].indexOf(view.task) + up, 0, next.length - 1)];
}
