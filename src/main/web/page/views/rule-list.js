// The rules of the scenario. Those that the user has added can be removed here.

import { h } from "/preact.js";
import { allows, groupsIn, instanceOf } from "../model/input.js";
import { freeze, removeGroup, restoreTask, unpin } from "../model/rules.js";
import { capitalised, counted, removeButton, section } from "./parts.js";

/** @import { Input } from "../model/types.js" */

/** @typedef {{words: string, remove?: () => unknown}} Rule */

const MOST_NAMED = 4;
const MOST_OF_FILE = 8;

/** @param {Input} input */
export function ruleList(input) {
  const ofFile = fileRules(input);
  const shown = [...ownRules(input), ...idleRules(input), ...ofFile.slice(0, MOST_OF_FILE)];
  const entries = shown.map(({ words, remove }) =>
    h(
      "li",
      null,
      h("span", null, words),
      remove ? removeButton(words, remove) : h("small", null, "file"),
    ),
  );
  const more = ofFile.length - MOST_OF_FILE;
  return (
    shown.length > 0 &&
    section(
      "Rules",
      h("ul", { class: "rules" }, entries),
      more > 0 && h("p", { class: "hint" }, `The file has ${more} more.`),
    )
  );
}

/** The rules that the user has added, as far as they apply. @param {Input} input @returns {Rule[]} */
export function ownRules(input) {
  const { base, rules } = input;
  if (!base) {
    return [];
  }
  /** @type {Map<number, string[]>} */
  const pinned = new Map();
  /** @type {Rule[]} */
  const edits = [];
  for (const task of base.tasks ?? []) {
    const pin = rules.pins.get(task.id);
    if (pin && allows(task, pin)) {
      pinned.set(pin, [...(pinned.get(pin) ?? []), task.id]);
    }
    const { time, after } = rules.edits.get(task.id) ?? {};
    const changes = [
      time !== undefined && `takes ${time}, not ${task.time}`,
      after && `comes after ${named(after) || "no task"}`,
    ];
    if (changes.some(Boolean)) {
      edits.push({
        words: `${task.id} ${changes.filter(Boolean).join(", and ")}`,
        remove: () => restoreTask(task.id),
      });
    }
  }
  const groups = /** @type {const} */ (["together", "apart"]).flatMap((kind) =>
    groupsIn(rules[kind], base).flatMap((ids, at) =>
      ids.length > 1
        ? [
            {
              words: `${capitalised(kind)}: ${named(ids)}`,
              remove: () => removeGroup(kind, rules[kind][at]),
            },
          ]
        : [],
    ),
  );
  const frozen = instanceOf(input)?.frozen?.length ?? 0;
  return [
    ...[...pinned]
      .sort(([one], [other]) => one - other)
      .map(([station, ids]) => ({
        words: `Pinned in ${station}: ${named(ids)}`,
        remove: () => unpin(ids),
      })),
    ...groups,
    ...edits,
    ...(frozen > 0 ? [{ words: `${counted(frozen, "car")} frozen`, remove: () => freeze(0) }] : []),
  ];
}

/** The user's rules that a change of the sheet has left without effect. @param {Input} input @returns {Rule[]} */
function idleRules({ base, rules }) {
  const tasks = new Map(base?.tasks?.map((task) => [task.id, task]));
  const pins = [...rules.pins].filter(
    ([id, station]) => !allows(tasks.get(id) ?? { id, allowedStations: [] }, station),
  );
  const groups = /** @type {const} */ (["together", "apart"]).flatMap((kind) =>
    rules[kind]
      .filter((ids) => ids.filter((id) => tasks.has(id)).length < 2)
      .map((ids) => ({
        words: `Not applied: ${named(ids)} ${kind}`,
        remove: () => removeGroup(kind, ids),
      })),
  );
  return [
    ...pins.map(([id]) => ({ words: `Not applied: the pin of ${id}`, remove: () => unpin([id]) })),
    ...groups,
  ];
}

/** @param {Input} input @returns {Rule[]} */
function fileRules({ base }) {
  return [
    ...(base?.together ?? []).map((ids) => `Together: ${named(ids)}`),
    ...(base?.apart ?? []).map((ids) => `Apart: ${named(ids)}`),
    ...(base?.tasks ?? []).flatMap(({ id, allowedStations }) =>
      allowedStations ? [`${id} only in ${named(allowedStations.map(String))}`] : [],
    ),
  ].map((words) => ({ words }));
}

/** @param {string[]} ids */
const named = (ids) =>
  ids.length > MOST_NAMED + 1
    ? `${ids.slice(0, MOST_NAMED).join(", ")} and ${ids.length - MOST_NAMED} more`
    : ids.join(", ");
