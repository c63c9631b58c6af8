// Opens files, and reads them again when a cell, a column's role or a setting changes.

import { preview } from "./api.js";
import { NO_RULES, instanceOf, noFindings } from "./input.js";
import { fitted, todaysLine } from "./line.js";
import { edit, solve } from "./solving.js";
import { commit, problemOf, view, work } from "./state.js";
import { withVerdict } from "./verdicts.js";

/** @import { Input, Instance, Plan, Preview, Rules, Source } from "./types.js" */

/** Base64 makes a third more of it, and the server takes 32 MB. */
const MOST_BYTES = 23 << 20;

const TODAY = "Today's line";
const SIMPLE_LINES = ["salbp-1", "salbp-2"];

/** @param {string} name @param {Blob} blob @param {Record<string, string>} [fields] */
export function openFile(name, blob, fields = {}) {
  return open(async () => {
    if (blob.size > MOST_BYTES) {
      throw new Error(`${name} is larger than ${MOST_BYTES >> 20} MB; use the command line.`);
    }
    return { name, content: await base64(blob), problem: null, fields };
  });
}

/** A table shows first how it was read. Any other file is solved at once. @param {() => Promise<Source>} getSource */
export function open(getSource) {
  return edit(async () => {
    const source = await getSource();
    const read = await previewOf(source);
    const base = read.instance ?? null;
    const input = { source, preview: read, base, rules: NO_RULES, findings: noFindings() };
    Object.assign(view, { selection: [], task: "", car: null, chart: 0, askedFor: [] });
    pointAtError(read);
    work.tab = "Sheet";
    keepToday(input, true);
    commit({ input, plan: null });
    if (base && !read.sheets) {
      solve();
    }
  });
}

/** @param {string} key @param {string} value empty to go by the file again */
export function setField(key, value) {
  return reread((input) => {
    const source = withField(input.source, key, value);
    return value ? withOneGoal(source, key, input) : source;
  });
}

/** The settings that only the last problem had are dropped. @param {string} id empty to go by the file */
export function setProblem(id) {
  return reread(({ source, base }) => {
    const before = problemOf(source.problem ?? base?.problem)?.schema.properties ?? {};
    const after = problemOf(id)?.schema.properties ?? before;
    const fields = Object.entries(source.fields).filter(
      ([key]) => key in after || !(key in before),
    );
    return { ...source, problem: id || null, fields: Object.fromEntries(fields) };
  });
}

/** @param {string} column its name in a setting @param {string} role empty to go by the heading */
export function setRole(column, role) {
  return reread(({ source }) => {
    let changed = source;
    for (const [key, columns] of chosenRoles(source)) {
      const others = columns.filter((name) => name !== column);
      changed = withField(changed, `column.${key}`, others.join("\n"));
    }
    const key = `column.${role}`;
    const columns = [changed.fields[key], column].filter(Boolean);
    return role ? withField(changed, key, columns.join("\n")) : changed;
  });
}

/** Each role that the user has given, with its columns. @param {Source} source @returns {[string, string[]][]} */
export function chosenRoles(source) {
  return Object.entries(source.fields)
    .filter(([key]) => key.startsWith("column."))
    .map(([key, columns]) => [key.slice("column.".length), columns.split("\n")]);
}

/** @param {string} key the cell's setting @param {string} text */
export const setCell = (key, text) =>
  reread(({ source }) => ({ ...source, fields: { ...source.fields, [key]: text } }));

/** The rules stay, and so does the plan if the new instance can have it. @param {(input: Input) => Source} change */
function reread(change) {
  return edit(async () => {
    const old = work.now;
    if (!old) {
      return;
    }
    const source = change(old.input);
    const read = await previewOf(source);
    const base = read.instance ?? old.input.base;
    const isSame = JSON.stringify(read.instance) === JSON.stringify(old.input.preview.instance);
    const findings = isSame ? old.input.findings : noFindings();
    const rules = withoutOutdatedEdits(old.input, base);
    const input = { source, preview: read, base, rules, findings };
    if (read.error !== old.input.preview.error) {
      pointAtError(read);
    }
    keepToday(input, !old.input.base);
    commit({ input, plan: await carried(old.plan, input) });
  });
}

/** A rule that no longer fits the file is the user's to remove, and does not cost the plan. @param {Plan | null} plan @param {Input} input */
async function carried(plan, input) {
  const instance = instanceOf(input);
  if (!plan || !instance) {
    return plan;
  }
  const adapted = plan.stations && instance.tasks ? fitted(plan, instance) : plan;
  const withoutRules = { ...input, rules: NO_RULES, findings: noFindings() };
  return (await withVerdict({ input: withoutRules, plan: adapted })).error ? null : adapted;
}

/** What the user changes in the sheet replaces what they had changed beside the plan. @param {Input} old @param {Instance | null} base @returns {Rules} */
function withoutOutdatedEdits(old, base) {
  const edits = new Map();
  for (const [id, fields] of old.rules.edits) {
    const [before, after] = [old.base, base].map((each) =>
      each?.tasks?.find((task) => task.id === id),
    );
    const stillHolds = (/** @type {"time" | "after"} */ key) =>
      key in fields &&
      (!before || !after || JSON.stringify(before[key]) === JSON.stringify(after[key]));
    edits.set(id, {
      ...(stillHolds("time") && { time: fields.time }),
      ...(stillHolds("after") && { after: fields.after }),
    });
  }
  return edits.size === 0 ? old.rules : { ...old.rules, edits };
}

/**
 * A table of tasks cannot be read without stations or a takt. It is then tried with some stations,
 * so that its columns and errors show before the user has chosen.
 * @param {Source} source @returns {Promise<Preview>}
 */
async function previewOf(source) {
  const read = await preview(source);
  if (!read.error?.includes("add --stations N")) {
    return read;
  }
  const trial = await preview(withField(source, "stations", "1"));
  const error = "Give the number of stations, or the takt.";
  return trial.error ? trial : { ...trial, instance: undefined, error, needsGoal: true };
}

/** @param {Source} source @param {string} key @param {string} value @returns {Source} */
function withField(source, key, value) {
  const fields = Object.entries(source.fields).filter(([other]) => other !== key);
  return { ...source, fields: Object.fromEntries(value ? [...fields, [key, value]] : fields) };
}

/**
 * A takt is given in one of two ways, and most lines have either a takt or stations. So the setting
 * that has just been made takes its rivals away.
 * @param {Source} source @param {string} key @param {Input} input @returns {Source}
 */
function withOneGoal(source, key, input) {
  const ways = [["stations"], ["cycleTime"], ["demand", "availableTime"]];
  if (!ways.flat().includes(key)) {
    return source;
  }
  const isTable = Boolean(input.preview.sheets);
  const problem = problemOf(source.problem ?? input.base?.problem);
  const isSimple = SIMPLE_LINES.includes(problem?.id ?? "");
  const hasOneGoal = !problem || isSimple || Boolean(problem.schema.oneOf ?? problem.schema.not);
  const rivals = ways.filter((way) => !way.includes(key)).flat();
  let changed = source;
  for (const rival of rivals) {
    const isOtherGoal = (rival === "stations") !== (key === "stations");
    if (hasOneGoal || !isOtherGoal) {
      // Only null takes away what the file itself says.
      const inFile = !isTable && isOtherGoal && ["stations", "cycleTime"].includes(rival);
      changed = withField(changed, rival, inFile ? "null" : "");
    }
  }
  const sibling = key === "stations" ? "salbp-2" : "salbp-1";
  return isSimple && (source.problem || !isTable) ? { ...changed, problem: sibling } : changed;
}

/** Saves the line as it runs today, if the file has one, and keeps it in step with the sheet. @param {Input} input @param {boolean} isNew */
function keepToday(input, isNew) {
  const plan = input.preview.instance && todaysLine(input.preview.instance);
  const old = work.saved.find((saved) => saved.isToday);
  if (plan && (isNew || old?.input.source.name === input.source.name)) {
    const own =
      input.rules === NO_RULES ? input : { ...input, rules: NO_RULES, findings: noFindings() };
    const today = { name: old?.name ?? TODAY, isToday: true, input: own, plan };
    work.saved = [today, ...work.saved.filter((saved) => saved !== old)];
  }
}

/** @param {Preview} read */
function pointAtError(read) {
  if (read.errorAt || !work.now || work.tab !== "Sheet") {
    view.cell = read.errorAt ? { row: 0, column: 0, ...read.errorAt } : null;
  }
}

/** @param {Blob} blob @returns {Promise<string>} */
function base64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(";base64,")[1] ?? "");
    reader.onerror = () =>
      reject(new Error('this cannot be read. For a folder, run "takt serve FOLDER".'));
    reader.readAsDataURL(blob);
  });
}
