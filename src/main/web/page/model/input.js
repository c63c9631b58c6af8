// From a file and the user's rules to an instance.

import { problemOf } from "./state.js";

/** @import { Findings, Input, Instance, Rules, Task } from "./types.js" */

/** @type {Rules} */
export const NO_RULES = {
  pins: new Map(),
  edits: new Map(),
  together: [],
  apart: [],
  frozen: null,
};

/** @returns {Findings} */
export const noFindings = () => ({ bound: null, result: null, searched: false });

/** @type {WeakMap<Input, Instance>} */
const instances = new WeakMap();

/**
 * The instance with its rules, or null while the file has an error. A rule about a task that the
 * file no longer has is left out, and comes back with the task.
 * @param {Input} input
 * @returns {Instance | null}
 */
export function instanceOf(input) {
  const base = input.preview.instance;
  if (base && !instances.has(input)) {
    instances.set(input, withRules(base, input.rules));
  }
  return instances.get(input) ?? null;
}

/** Whether the cars of this instance can be moved and frozen. @param {Instance} instance */
export const isSequence = (instance) =>
  "frozen" in (problemOf(instance.problem)?.schema.properties ?? {});

/** Whether the file lets a task be in a station, counted from 1. @param {Task} task @param {number} station */
export const allows = (task, station) => task.allowedStations?.includes(station) ?? true;

/** The groups as far as the instance has their tasks. @param {string[][]} groups @param {Instance} instance */
export function groupsIn(groups, instance) {
  const ids = new Set(instance.tasks?.map((task) => task.id));
  return groups.map((group) => group.filter((id) => ids.has(id)));
}

/** @param {Instance} base @param {Rules} rules */
function withRules(base, rules) {
  const instance = { ...base };
  if (base.tasks) {
    instance.tasks = base.tasks.map((task) => {
      const pin = rules.pins.get(task.id);
      // A pin narrows the stations that the file allows, and never widens them.
      const pinned = pin && allows(task, pin) ? { allowedStations: [pin] } : {};
      return { ...task, ...rules.edits.get(task.id), ...pinned };
    });
    for (const kind of /** @type {const} */ (["together", "apart"])) {
      const groups = groupsIn(rules[kind], base).filter((group) => group.length > 1);
      if (groups.length > 0) {
        instance[kind] = [...(base[kind] ?? []), ...groups];
      }
    }
  }
  if (rules.frozen && isSequence(base)) {
    instance.frozen = rules.frozen;
  }
  return instance;
}
