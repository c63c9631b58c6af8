// The Yamazumi chart to work in. It has the layout and the colours of the report's.

import { h } from "/preact.js";
import { givenStations, sidesOf, tasksOf, withSpareStations } from "../model/line.js";
import { clamp } from "../model/moves.js";
import { removeStation } from "../model/rules.js";
import { difference } from "../model/solving.js";
import { redraw, view } from "../model/state.js";
import { button, classes, figure, icon, menu } from "./parts.js";

/** @import { Input, Instance, LineChart, Plan, Station, Verdict } from "../model/types.js" */

const PER_PANEL = 20;
const LABEL_HEIGHT = 14;

/** What the rest of the page takes of the window's height. */
const FRAME_HEIGHT = 310;

/** The details that have an entry per station, with their names. */
const PER_STATION = { worstLoads: "worst", areas: "area", copies: "copies", radii: "radius" };

/** The top of the axis and the verdict at the start of a move, which both stay while it lasts. */
let atRest = { top: 0, objective: /** @type {Verdict["objective"]} */ (0) };

class Chart {
  /** @param {Input} input @param {Instance} instance @param {Plan} plan @param {Verdict} verdict */
  constructor(input, instance, plan, verdict) {
    this.input = input;
    this.instance = instance;
    this.plan = plan;
    this.verdict = verdict;
    this.charts = /** @type {LineChart[]} */ (verdict.charts);
    this.chart = this.charts[view.chart] ?? this.charts[0];
    this.bars = new Map(this.chart.tasks.map((bar) => [bar.id, bar]));
    this.tasks = new Map(instance.tasks?.map((task) => [task.id, task]));
    const all = withSpareStations(view.move?.origin ?? plan, instance).stations ?? [];
    const spare = withSpareStations(plan, instance).stations ?? [];
    this.stations = all.map((_, number) => spare[number] ?? spare.at(-1));
    this.panels = Math.ceil(all.length / PER_PANEL);
    this.perPanel = Math.ceil(all.length / this.panels);
    this.height =
      this.panels > 2
        ? 170
        : clamp((innerHeight - FRAME_HEIGHT) / this.panels - 60 * (this.panels - 1), 170, 620);
    const highest = Math.max(this.chart.limit, ...this.chart.loads, 1e-9);
    if (!view.move) {
      const stillFits = highest > 0.8 * atRest.top && highest < 0.99 * atRest.top;
      atRest = { top: stillFits ? atRest.top : 1.12 * highest, objective: verdict.objective };
    }
    this.longest = Math.max(1e-9, ...this.chart.tasks.map((bar) => bar.time));
    this.named = new Set(verdict.violations.flatMap((rule) => rule.match(/"[^"]*"/g) ?? []));
    this.linked = this.linkedTasks();
    this.focus = this.bars.has(view.task) ? view.task : this.chart.tasks[0]?.id;
  }

  draw() {
    const each = this.perPanel;
    const columns = this.stations.map((station, number) => this.station(station, number));
    const panels = Array.from({ length: this.panels }, (_, panel) =>
      h(
        "div",
        { class: "panel", style: { "--columns": each, "--height": `${this.height}px` } },
        this.axis(this.topAt(panel * each)),
        columns.slice(panel * each, (panel + 1) * each),
      ),
    );
    return h(
      "div",
      { class: "line" },
      this.chooser(),
      h(
        "div",
        {
          class: classes("chart", view.move && "moving"),
          role: "group",
          "aria-label": this.chart.title,
          "data-keeps-focus": true,
        },
        panels,
      ),
      this.legend(),
    );
  }

  /** The predecessors and successors of the one selected task. */
  linkedTasks() {
    const id = view.selection.length === 1 ? view.selection[0] : "";
    const later = [...this.tasks.values()].filter((task) => task.after?.includes(id));
    return new Set([...(this.tasks.get(id)?.after ?? []), ...later.map((task) => task.id)]);
  }

  chooser() {
    const choose = (/** @type {string} */ number) => {
      view.chart = Number(number);
      redraw();
    };
    return (
      this.charts.length > 1 &&
      menu(
        String(view.chart),
        this.charts.map(({ title }, at) => [String(at), title]),
        choose,
        { "aria-label": "Model" },
      )
    );
  }

  /** A move that overfills a station changes the scale of its own row alone. @param {number} station */
  topAt(station) {
    const first = station - (station % this.perPanel);
    return Math.max(
      atRest.top,
      1.02 * Math.max(...this.chart.loads.slice(first, first + this.perPanel)),
    );
  }

  /** @param {number} top */
  axis(top) {
    const power = 10 ** Math.floor(Math.log10(top / 5));
    const step =
      power * ([1, 2, 5].find((factor) => top / (factor * power) < this.height / 45) ?? 10);
    const ticks = Array.from({ length: 1 + Math.floor(top / step) }, (_, at) =>
      h(
        "div",
        { class: "tick", style: { bottom: share(at * step, top) } },
        h("span", null, figure(at * step)),
      ),
    );
    const limit =
      this.chart.limit <= top &&
      h("div", { class: "limit", style: { bottom: share(this.chart.limit, top) } });
    return h("div", { class: "axis", "aria-hidden": true }, ticks, limit);
  }

  /** @param {Station} station @param {number} number */
  station(station, number) {
    const load = this.chart.loads[number] ?? 0;
    const isOver = load > this.chart.limit * (1 + 1e-12);
    const isFree = !givenStations(this.instance) && !this.plan.workers;
    const isNew = isFree && number >= (this.plan.stations?.length ?? 0);
    const isGap = isFree && !isNew && !view.move && tasksOf(station).length === 0;
    const name = isNew ? "new" : this.perPanel > 12 ? number + 1 : `Station ${number + 1}`;
    return h(
      "div",
      { key: number, class: classes("station", isNew && "new"), "data-station": number },
      h(
        "div",
        { class: classes("sides", !Array.isArray(station) && "two") },
        sidesOf(station).map(([side, tasks]) => this.side(number, side, tasks)),
      ),
      h("strong", null, name),
      !isNew &&
        h(
          "span",
          { class: classes("load", isOver && "bad"), title: "Load" },
          isOver && "▲ ",
          figure(load),
        ),
      this.plan.workers && h("span", null, this.plan.workers[number]),
      !isNew && this.details(number),
      isGap && button("Remove", () => removeStation(number), { class: "link" }),
    );
  }

  /** @param {number} number */
  details(number) {
    return Object.entries(PER_STATION).map(([key, label]) => {
      const values = this.verdict.details[key];
      const value = Array.isArray(values) ? values[number] : null;
      return value != null && h("span", null, `${label} ${figure(value)}`);
    });
  }

  /** While a task is moved, each side says whether it may come, and what that does to the objective. @param {number} station @param {string} side @param {string[]} tasks */
  side(station, side, tasks) {
    const destinations = view.move?.destinations;
    const destination = destinations?.find(
      (each) => each.station === station && each.side === side,
    );
    const isOpen = destination?.broken.length === 0;
    const isInvolved = tasks.some((id) => id === view.move?.label || this.named.has(`"${id}"`));
    const change = destination ? difference(destination.objective, atRest.objective) : 0;
    const cost = change === 0 ? "" : `${change > 0 ? "+" : "−"}${figure(Math.abs(change))}`;
    return h(
      "div",
      {
        class: classes("side", destinations && (isOpen ? "open" : !isInvolved && "closed")),
        "data-station": station,
        "data-side": side,
      },
      h(
        "span",
        { class: "cost" },
        destinations ? (isOpen ? [icon("check"), cost] : icon("cross")) : side,
      ),
      // The bars are sized within this box, so that a new scale changes it alone.
      h(
        "div",
        {
          class: "stack",
          style: { height: `${(this.height * this.longest) / this.topAt(station)}px` },
        },
        tasks.map((id, index) => this.task(id, station, index)),
      ),
    );
  }

  /** @param {string} id @param {number} station @param {number} index */
  task(id, station, index) {
    const { start = 0, time = 0 } = this.bars.get(id) ?? {};
    const task = this.tasks.get(id);
    const hasMoved = Boolean(task?.currentStation) && task?.currentStation !== station + 1;
    const isPinned = this.input.rules.pins.get(id) === (task?.allowedStations?.[0] ?? 0);
    const isBroken = this.named.has(`"${id}"`);
    const words = [
      `${id}: ${figure(time)}`,
      task?.description,
      `station ${station + 1}`,
      isPinned && "pinned",
      hasMoved && `today in station ${task?.currentStation}`,
    ];
    const label = words.filter(Boolean).join(", ");
    return h(
      "div",
      {
        key: id,
        role: "button",
        class: classes(
          "task",
          index % 2 === 1 && "pale",
          hasMoved && "moved",
          isPinned && "pinned",
          isBroken && "broken",
          this.linked.has(id) && "linked",
        ),
        style: { bottom: share(start, this.longest), height: share(time, this.longest) },
        tabIndex: id === this.focus ? 0 : -1,
        title: label,
        "aria-label": label,
        "aria-pressed": view.selection.includes(id),
        "data-task": id,
      },
      (this.height * time) / atRest.top >= LABEL_HEIGHT && [
        isPinned && icon("pin"),
        hasMoved && icon("moved"),
        id,
      ],
    );
  }

  legend() {
    const entry = (/** @type {string} */ kind, /** @type {string} */ words) =>
      h(
        "li",
        null,
        h(
          "span",
          { class: `key ${kind}` },
          kind === "moved" ? icon("moved") : kind === "pinned" && icon("pin"),
        ),
        words,
      );
    return h(
      "ul",
      { class: "legend" },
      entry("limit", `cycle time ${figure(this.chart.limit)}`),
      this.instance.tasks?.some((task) => task.currentStation) &&
        entry("moved", "not in today's station"),
      this.input.rules.pins.size > 0 && entry("pinned", "pinned"),
      this.linked.size > 0 && entry("linked", "just before or after the selected task"),
      this.named.size > 0 && entry("broken", "named by a broken rule"),
    );
  }
}

/** @param {number} time @param {number} whole */
const share = (time, whole) => `${((100 * time) / whole).toFixed(3)}%`;

/** @param {Input} input @param {Instance} instance @param {Plan} plan @param {Verdict} verdict */
export const lineChart = (input, instance, plan, verdict) =>
  new Chart(input, instance, plan, verdict).draw();
