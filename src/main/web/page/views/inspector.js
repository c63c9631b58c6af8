// The side panel's part about what is selected: a task, several tasks or a car.

import { h } from "/preact.js";
import { instanceOf } from "../model/input.js";
import { isOrdered, placeName, placesOf, tasksOf } from "../model/line.js";
import { reorder } from "../model/moves.js";
import { addGroup, arePinned, editTask, freeze, togglePins } from "../model/rules.js";
import { redraw, tell, view } from "../model/state.js";
import { button, counted, figure, icon, section, textField } from "./parts.js";

/** @import { Input, Instance, Plan, Shown, Task, TileChart, Verdict } from "../model/types.js" */

/** @param {Shown} shown */
export function inspector({ input, plan, verdict }) {
  const instance = instanceOf(input);
  if (!instance || !plan || !verdict) {
    return null;
  }
  if (!instance.tasks) {
    return section("Car", carDetails(instance, plan, verdict));
  }
  const tasks = instance.tasks.filter((task) => view.selection.includes(task.id));
  return section(
    tasks.length > 1 ? counted(tasks.length, "task") : "Task",
    finder(instance.tasks),
    tasks.length === 1 && taskDetails(tasks[0], input, instance, plan),
    tasks.length > 1 &&
      groupDetails(
        tasks.map((task) => task.id),
        input,
        plan,
      ),
    tasks.length < 2 &&
      h("p", { class: "hint" }, "Shift-click two tasks to keep them together or apart."),
  );
}

/** It reaches the tasks that are too short to click. @param {Task[]} tasks */
function finder(tasks) {
  const find = async (/** @type {string} */ text) => {
    const part = text.toLowerCase();
    const found =
      tasks.find((task) => task.id === text) ??
      tasks.find((task) => `${task.id} ${task.description ?? ""}`.toLowerCase().includes(part));
    if (text && !found) {
      tell(`No task is called "${text}".`);
    } else if (text && found) {
      Object.assign(view, { task: found.id, selection: [found.id] });
      await redraw();
      /** @type {HTMLElement | null} */ (document.querySelector(".chart [tabindex='0']"))?.focus();
    }
  };
  return textField("", find, {
    type: "search",
    name: "find",
    placeholder: "Find a task",
    "aria-label": "Find a task",
  });
}

/** @param {Task} task @param {Input} input @param {Instance} instance @param {Plan} plan */
function taskDetails(task, input, instance, plan) {
  const place = placesOf(plan).get(task.id);
  const neighbours = place ? tasksOf(plan.stations?.[place.station] ?? []) : [];
  const setTime = (/** @type {string} */ text) =>
    /^\d+(\.\d+|,\d{1,2})?$/.test(text)
      ? editTask(task.id, { time: Number(text.replace(",", ".")) })
      : tell(`"${text}" is no time; give a number such as 12.5, in the unit of the others.`);
  const setPredecessors = (/** @type {string} */ text) =>
    editTask(task.id, { after: listed(text) });
  return h(
    "div",
    { key: task.id },
    h(
      "p",
      { class: "selected" },
      h("strong", null, task.id),
      place && h("span", null, placeName(place)),
    ),
    task.description && h("p", { class: "hint" }, task.description),
    task.time !== undefined &&
      h(
        "label",
        { class: "field" },
        "Time",
        textField(String(task.time), setTime, { name: "time" }),
      ),
    h(
      "label",
      { class: "field" },
      "Predecessors",
      textField((task.after ?? []).map(quoted).join(", "), setPredecessors, { name: "after" }),
    ),
    h(
      "div",
      { class: "actions" },
      pinButton([task.id], input, plan, "Pin here"),
      neighbours.length > 1 &&
        pinButton(neighbours, input, plan, "Pin the station", "Unpin the station"),
      isOrdered(instance) && [
        button("Earlier", () => reorder(-1)),
        button("Later", () => reorder(1)),
      ],
    ),
  );
}

/** @param {string[]} ids @param {Input} input @param {Plan} plan */
function groupDetails(ids, input, plan) {
  return [
    h("p", { class: "selected" }, h("strong", null, ids.join(", "))),
    h(
      "div",
      { class: "actions" },
      button("Keep together", () => addGroup("together", ids)),
      button("Keep apart", () => addGroup("apart", ids)),
      pinButton(ids, input, plan, "Pin here"),
    ),
  ];
}

/** @param {string[]} ids @param {Input} input @param {Plan} plan @param {string} pins */
const pinButton = (ids, input, plan, pins, unpins = "Unpin") =>
  button([icon("pin"), arePinned(ids, input, plan) ? unpins : pins], () => togglePins(ids));

/** @param {Instance} instance @param {Plan} plan @param {Verdict} verdict */
function carDetails(instance, plan, verdict) {
  const position = view.car ?? -1;
  const id = plan.sequence?.[position];
  if (id === undefined) {
    return h(
      "p",
      { class: "hint" },
      "Select the last car that is released, to freeze it and those before it.",
    );
  }
  const chart = /** @type {TileChart} */ (verdict.charts.at(-1));
  const remarks = chart.rows.flatMap(({ label, tiles }) => {
    const { text, tip } = chart.tiles[tiles[position]] ?? {};
    return text ? [h("li", null, icon("warning"), `${label}: ${tip || "one too many"}`)] : [];
  });
  const frozen = instance.frozen?.length ?? 0;
  return [
    h(
      "p",
      { class: "selected" },
      h("strong", null, id),
      h("span", null, `position ${figure(position + 1)}`),
    ),
    remarks.length > 0 && h("ul", { class: "broken" }, remarks),
    h(
      "div",
      { class: "actions" },
      position < frozen
        ? button("Free from here on", () => freeze(position))
        : button([icon("lock"), "Freeze up to here"], () => freeze(position + 1)),
    ),
  ];
}

/** An id with a separator or a quote in it is written as in CSV. @param {string} id */
const quoted = (id) => (/[,;"]/.test(id) ? `"${id.replaceAll('"', '""')}"` : id);

/** @param {string} text */
const listed = (text) =>
  [...text.matchAll(/\s*"((?:[^"]|"")*)"|[^,;]+/g)]
    .map(([plain, inQuotes]) => inQuotes?.replaceAll('""', '"') ?? plain.trim())
    .filter(Boolean);
