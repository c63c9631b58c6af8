// A sequence to work in: a row of cars above the strips of the report.

import { h } from "/preact.js";
import { clamp } from "../model/moves.js";
import { view } from "../model/state.js";
import { classes, icon } from "./parts.js";

/** @import { Instance, Plan, TileChart, Verdict } from "../model/types.js" */

/** What the side panel, the margins and the strips' labels take of the window's width. */
const FRAME_WIDTH = 510;
const NARROWEST_CAR = 20;
const WIDEST_CAR = 44;
const ROW = 20;
const LETTER = 6.5;

/** @param {Instance} instance @param {Plan} plan @param {Verdict} verdict */
export function sequenceChart(instance, plan, verdict) {
  const chart = /** @type {TileChart} */ (verdict.charts.at(-1));
  const cars = plan.sequence ?? [];
  const room = Math.max(200, innerWidth - FRAME_WIDTH);
  const perPanel = Math.max(1, Math.min(cars.length, 5 * Math.floor(room / NARROWEST_CAR / 5)));
  const width = clamp(Math.floor(room / perPanel), NARROWEST_CAR, WIDEST_CAR);
  const longest = LETTER * cars.reduce((most, id) => Math.max(most, id.length), 0);
  const isUpright = longest > width - 4;
  const frozen = instance.frozen?.length ?? 0;
  const panels = Array.from({ length: Math.ceil(cars.length / perPanel) }, (_, panel) => {
    const from = panel * perPanel;
    const part = cars.slice(from, from + perPanel);
    return h(
      "div",
      { class: "panel" },
      h(
        "div",
        { class: "labels" },
        chart.rows.map(({ label }) => h("span", { title: label }, label)),
      ),
      h(
        "div",
        { class: "cars" },
        strips(chart, from, part.length, width),
        part.map((id, at) => car(id, from + at, from + at < frozen, cars.length)),
      ),
    );
  });
  const style = {
    "--width": `${width}px`,
    "--row": `${ROW}px`,
    "--strips": `${ROW * chart.rows.length}px`,
    "--name": `${isUpright ? Math.min(100, longest + 14) : 26}px`,
  };
  return h(
    "div",
    { class: classes("sequence", isUpright && "upright"), style },
    h(
      "div",
      {
        class: classes("chart", view.move && "moving"),
        role: "group",
        "aria-label": chart.title,
        "data-keeps-focus": true,
      },
      panels,
    ),
    h(
      "ul",
      { class: "legend" },
      chart.legend.map(({ label, fill }) => h("li", null, key(chart, fill), label)),
      frozen > 0 && h("li", null, icon("lock"), "frozen"),
    ),
  );
}

/** A car's column lies over the strips, so that it can be taken anywhere. @param {string} id @param {number} position @param {boolean} isFrozen @param {number} count */
function car(id, position, isFrozen, count) {
  const label = `${id}, position ${position + 1}${isFrozen ? ", frozen" : ""}`;
  return h(
    "div",
    {
      role: "button",
      class: classes("car", isFrozen && "frozen"),
      tabIndex: position === Math.min(view.car ?? 0, count - 1) ? 0 : -1,
      title: label,
      "aria-label": label,
      "aria-pressed": position === view.car,
      "data-position": position,
    },
    h(
      "small",
      null,
      isFrozen ? icon("lock") : (position === 0 || position % 5 === 4) && position + 1,
    ),
    h("span", null, id),
  );
}

/** All the tiles of one kind are one path, which keeps a long day quick to draw. @param {TileChart} chart @param {number} from @param {number} count @param {number} width */
function strips(chart, from, count, width) {
  const outlines = chart.tiles.map(() => "");
  const marks = chart.rows.flatMap(({ tiles }, row) =>
    tiles.slice(from, from + count).flatMap((kind, at) => {
      const { dark } = chart.tiles[kind];
      const text = markOf(chart.tiles[kind]);
      outlines[kind] += `M${at * width + 1} ${row * ROW + 1}h${width - 2}v${ROW - 2}h${2 - width}z`;
      const place = { x: (at + 0.5) * width, y: row * ROW + 14, class: classes(dark && "light") };
      return text ? [h("text", place, text)] : [];
    }),
  );
  const paths = outlines.map((d, kind) => d && h("path", { d, fill: chart.tiles[kind].fill }));
  return h(
    "svg",
    { width: count * width, height: ROW * chart.rows.length, "aria-hidden": true },
    paths,
    marks,
  );
}

/** A tile that stands for a paint or a model has the start of its name, so that no hue need be told from another. @param {TileChart["tiles"][number]} tile */
const markOf = ({ text, tip }) => text || [...tip].slice(0, 2).join("");

/** @param {TileChart} chart @param {string} fill */
function key(chart, fill) {
  const tile = chart.tiles.find((each) => each.fill === fill);
  return h(
    "span",
    { class: classes("key", tile?.dark && "light"), style: { background: fill } },
    tile && markOf(tile),
  );
}
