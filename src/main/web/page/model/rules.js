// The user's changes to the rules of the scenario on screen.

import { post } from "./api.js";
import { allows, instanceOf, noFindings } from "./input.js";
import { placesOf } from "./line.js";
import { edit } from "./solving.js";
import { commit, work } from "./state.js";

/** @import { Input, Plan, Rules, Task } from "./types.js" */

/**
 * @typedef {object} RuleChange
 * @property {Partial<Rules>} rules
 * @property {boolean} [narrows] whether it only adds to the rules, so that the bound still holds
 * @property {Plan} [plan]
 */

/** A change that makes the instance invalid is refused. @param {(input: Input, plan: Plan) => RuleChange} decide */
function changeRules(decide) {
  return edit(async () => {
    const old = work.now;
    if (old) {
      const change = decide(old.input, old.plan ?? {});
      const bound = change.narrows ? old.input.findings.bound : null;
      const rules = { ...old.input.rules, ...change.rules };
      const input = { ...old.input, rules, findings: { ...noFindings(), bound } };
      if (instanceOf(input)) {
        await post("instance", { instance: instanceOf(input) });
      }
      commit({ input, plan: change.plan ?? old.plan });
    }
  });
}

/** Whether each of these tasks is pinned where it is. @param {string[]} ids @param {Input} input @param {Plan} plan */
export function arePinned(ids, input, plan) {
  const places = placesOf(plan);
  return ids.every((id) => input.rules.pins.get(id) === (places.get(id)?.station ?? -1) + 1);
}

/** Pins tasks where they are, or frees them if they are pinned there. @param {string[]} ids */
export function togglePins(ids) {
  return changeRules((input, plan) => {
    if (arePinned(ids, input, plan)) {
      return { rules: { pins: without(input.rules.pins, ids) } };
    }
    const places = placesOf(plan);
    const pins = new Map(input.rules.pins);
    for (const task of input.base?.tasks ?? []) {
      const place = ids.includes(task.id) ? places.get(task.id) : undefined;
      if (place && !allows(task, place.station + 1)) {
        throw new Error(`The file does not allow "${task.id}" in station ${place.station + 1}.`);
      } else if (place) {
        pins.set(task.id, place.station + 1);
      }
    }
    const narrows = [...input.rules.pins].every(([id, station]) => pins.get(id) === station);
    return { rules: { pins }, narrows };
  });
}

/** @param {string[]} ids */
export const unpin = (ids) =>
  changeRules(({ rules }) => ({ rules: { pins: without(rules.pins, ids) } }));

/** @param {"together" | "apart"} kind @param {string[]} ids */
export const addGroup = (kind, ids) =>
  changeRules(({ rules }) => ({ rules: { [kind]: [...rules[kind], ids] }, narrows: true }));

/** @param {"together" | "apart"} kind @param {string[]} group */
export const removeGroup = (kind, group) =>
  changeRules(({ rules }) => ({ rules: { [kind]: rules[kind].filter((each) => each !== group) } }));

/** @param {string} id @param {Pick<Task, "time" | "after">} fields */
export const editTask = (id, fields) =>
  changeRules(({ rules }) => ({
    rules: { edits: new Map(rules.edits).set(id, { ...rules.edits.get(id), ...fields }) },
  }));

/** @param {string} id */
export const restoreTask = (id) =>
  changeRules(({ rules }) => ({ rules: { edits: without(rules.edits, [id]) } }));

/** Freezes the first cars of the plan, and no others. @param {number} count */
export function freeze(count) {
  return changeRules((input, plan) => {
    const frozen = plan.sequence?.slice(0, count) ?? [];
    const before = instanceOf(input)?.frozen ?? [];
    return { rules: { frozen }, narrows: before.every((car, at) => car === frozen[at]) };
  });
}

/** Takes an empty station out of the line. The pins behind it move up with their tasks. @param {number} station from 0 */
export function removeStation(station) {
  return changeRules(({ rules }, plan) => ({
    rules: {
      pins: new Map([...rules.pins].map(([id, at]) => [id, at > station + 1 ? at - 1 : at])),
    },
    plan: { ...plan, stations: plan.stations?.toSpliced(station, 1) },
  }));
}

/** @template T @param {Map<string, T>} map @param {string[]} keys */
const without = (map, keys) => new Map([...map].filter(([key]) => !keys.includes(key)));
