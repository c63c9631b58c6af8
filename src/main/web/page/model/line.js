// The plan of a line. No function changes the plan that it is given.

/** @import { Instance, Place, Plan, Station } from "./types.js" */

/** Each side's name and tasks. @param {Station} station @returns {[string, string[]][]} */
export const sidesOf = (station) =>
  Array.isArray(station) ? [["", station]] : Object.entries(station);

/** @param {Station} station */
export const tasksOf = (station) => sidesOf(station).flatMap(([, tasks]) => tasks);

/** @param {Station} station @param {(tasks: string[], side: string) => string[]} change @returns {Station} */
function withSides(station, change) {
  return Array.isArray(station)
    ? change(station, "")
    : Object.fromEntries(sidesOf(station).map(([side, tasks]) => [side, change(tasks, side)]));
}

/** @param {Plan} plan @returns {Map<string, Place>} */
export function placesOf(plan) {
  const places = new Map();
  plan.stations?.forEach((each, station) =>
    sidesOf(each).forEach(([side, tasks]) =>
      tasks.forEach((task, index) => places.set(task, { station, side, index })),
    ),
  );
  return places;
}

/** How many stations the line has, or 0 if that is what is sought. @param {Instance} instance */
export const givenStations = (instance) =>
  typeof instance.stations === "number" ? instance.stations : 0;

/** Whether the order of the tasks within a station matters. @param {Instance} instance */
export const isOrdered = (instance) => ["setup-albp", "two-sided-albp"].includes(instance.problem);

/**
 * The plan with every station that a task could go to: the empty ones of a given line, or else one
 * more. Where each station has a worker, there are no others.
 * @param {Plan} plan @param {Instance} instance @returns {Plan}
 */
export function withSpareStations(plan, instance) {
  const stations = plan.stations ?? [];
  const given = Math.min(givenStations(instance), (instance.tasks?.length ?? 0) + 1);
  const spare = plan.workers ? 0 : given ? Math.max(0, given - stations.length) : 1;
  const empty = withSides(stations[0] ?? [], () => []);
  return { ...plan, stations: [...stations, ...Array(spare).fill(empty)] };
}

/** The plan without the empty stations at its end that the line does not have. @param {Plan} plan @param {Instance} instance @returns {Plan} */
export function trimmed(plan, instance) {
  const stations = plan.stations ?? [];
  const used = 1 + stations.findLastIndex((station) => tasksOf(station).length > 0);
  const count = Math.max(used, givenStations(instance));
  return plan.workers || count >= stations.length
    ? plan
    : { ...plan, stations: stations.slice(0, count) };
}

/** @param {Plan} plan @param {string} task @param {Place} place @returns {Plan} */
export function withTaskAt(plan, task, place) {
  const stations = plan.stations?.map((station, number) =>
    number !== place.station && !tasksOf(station).includes(task)
      ? station
      : withSides(station, (tasks, side) => {
          const others = tasks.filter((id) => id !== task);
          const arrives = number === place.station && side === place.side;
          return arrives ? others.toSpliced(place.index, 0, task) : others;
        }),
  );
  return { ...plan, stations };
}

/**
 * The plan for an instance that may have other tasks or fewer stations. A new task goes behind its
 * last predecessor.
 * @param {Plan} plan @param {Instance} instance @returns {Plan}
 */
export function fitted(plan, instance) {
  const ids = new Set(instance.tasks?.map((task) => task.id));
  const known = (/** @type {string[]} */ tasks) => tasks.filter((id) => ids.has(id));
  const places = placesOf(plan);
  /** @type {Plan} */
  let result = { ...plan, stations: plan.stations?.map((station) => withSides(station, known)) };
  for (const task of instance.tasks?.filter(({ id }) => !places.has(id)) ?? []) {
    const station = Math.max(0, ...(task.after ?? []).map((id) => places.get(id)?.station ?? 0));
    const [side, tasks] = sidesOf(result.stations?.[station] ?? [])[0];
    const place = { station, side, index: tasks.length };
    places.set(task.id, place);
    result = withTaskAt(result, task.id, place);
  }
  return trimmed(result, instance);
}

/** The line as it runs today, if every task has a current station. @param {Instance} instance @returns {Plan | null} */
export function todaysLine(instance) {
  const tasks = instance.tasks ?? [];
  const isPlain = !instance.workers && !isOrdered(instance) && instance.problem !== "u-line";
  if (!isPlain || tasks.length === 0 || !tasks.every((task) => task.currentStation)) {
    return null;
  }
  const count = Math.max(...tasks.map((task) => task.currentStation ?? 0));
  const stations = Array.from({ length: count }, (_, station) =>
    tasks.filter((task) => task.currentStation === station + 1).map((task) => task.id),
  );
  return { stations };
}

/** Such as "station 3, left". @param {Place} place */
export const placeName = (place) =>
  `station ${place.station + 1}${place.side && `, ${place.side}`}`;
