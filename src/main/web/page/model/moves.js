// A task or a car on its way. The plan on screen follows it, and is kept only when it is dropped.

import { destinations } from "./api.js";
import { instanceOf } from "./input.js";
import {
  isOrdered,
  placeName,
  placesOf,
  sidesOf,
  trimmed,
  withSpareStations,
  withTaskAt,
} from "./line.js";
import { edit, keepPlan } from "./solving.js";
import { commit, redraw, tell, view, work } from "./state.js";
import { withVerdict } from "./verdicts.js";

/** @import { Destination, Instance, Move, Place, Plan } from "./types.js" */

/** @type {{instance: Instance, plan: Plan, task: string, answer: Promise<Destination[]>} | undefined} */
let lastAsked;

/** @param {Instance} instance @param {Plan} plan @param {string} task */
function destinationsOf(instance, plan, task) {
  if (lastAsked?.instance !== instance || lastAsked.plan !== plan || lastAsked.task !== task) {
    const answer = destinations(instance, withSpareStations(plan, instance), task);
    lastAsked = { instance, plan, task, answer };
    answer.catch(() => (lastAsked = undefined));
  }
  return lastAsked.answer;
}

/** Asks where the task under the pointer may go, so that the answer is there if a drag follows. */
export function expectMove() {
  const { input, plan } = work.now ?? {};
  const instance = input && instanceOf(input);
  if (instance && plan?.stations) {
    destinationsOf(instance, plan, view.task);
  }
}

/** @implements {Move} */
class TaskMove {
  /** @type {Destination[] | null} */
  destinations = null;
  words = "";

  /** @param {Instance} instance @param {Plan} plan @param {string} task @param {Place} from */
  constructor(instance, plan, task, from) {
    this.instance = instance;
    this.origin = plan;
    this.plan = plan;
    this.label = task;
    this.from = from;
    this.place = from;
    this.spare = withSpareStations(plan, instance);
    this.ready = destinationsOf(instance, plan, task).then((found) => {
      this.destinations = found;
      this.goTo(this.place.station, this.place.side);
      redraw();
    });
  }

  /** @param {Element} element */
  pointAt(element) {
    const column = element.closest("[data-station]");
    if (!(column instanceof HTMLElement)) {
      return false;
    }
    const station = Number(column.dataset.station);
    const side = column.dataset.side ?? this.place.side;
    if (station !== this.place.station || side !== this.place.side) {
      this.goTo(station, side);
    }
    return true;
  }

  /** @param {number} across @param {number} up */
  step(across, up) {
    const columns = (this.spare.stations ?? []).flatMap((each, station) =>
      sidesOf(each).map(([side]) => ({ station, side })),
    );
    const at = columns.findIndex((each) => isAt(each, this.place.station, this.place.side));
    const next = columns[clamp(at + across, 0, columns.length - 1)];
    if (across !== 0) {
      this.goTo(next.station, next.side);
    } else {
      const others = this.tasksAt(next.station, next.side).filter((id) => id !== this.label).length;
      this.put({ ...this.place, index: clamp(this.place.index + up, 0, others) });
    }
  }

  /** Within the station, it takes the place that the checker found best. @param {number} station @param {string} side */
  goTo(station, side) {
    const best = [this.from, ...(this.destinations ?? [])].find((each) =>
      isAt(each, station, side),
    );
    const index = best?.index ?? this.tasksAt(station, side).length;
    const isFree = best !== this.from && !isOrdered(this.instance);
    this.put({
      station,
      side,
      index: isFree ? Math.min(index, this.firstSuccessor(station, side)) : index,
    });
  }

  /** Where the order is free, a task is still best shown below those that come after it. @param {number} station @param {string} side */
  firstSuccessor(station, side) {
    const tasks = this.tasksAt(station, side);
    const later = this.instance.tasks?.filter((task) => task.after?.includes(this.label)) ?? [];
    return Math.min(...later.map((task) => tasks.indexOf(task.id)).filter((at) => at >= 0));
  }

  /** @param {number} station @param {string} side */
  tasksAt(station, side) {
    return new Map(sidesOf(this.spare.stations?.[station] ?? [])).get(side) ?? [];
  }

  /** @param {Place} place */
  put(place) {
    if (isAt(this.place, place.station, place.side) && place.index === this.place.index) {
      return;
    }
    const stays = isAt(this.from, place.station, place.side);
    this.place = place;
    this.words = stays
      ? `Moved "${this.label}" to place ${place.index + 1} in ${placeName(place)}`
      : `Moved "${this.label}" from ${placeName(this.from)} to ${placeName(place)}`;
    this.plan =
      stays && place.index === this.from.index
        ? this.origin
        : trimmed(withTaskAt(this.spare, this.label, place), this.instance);
    redraw();
  }
}

/** @implements {Move} */
class CarMove {
  destinations = null;
  ready = Promise.resolve();
  words = "";

  /** @param {Plan} plan @param {number} from @param {number} frozen */
  constructor(plan, from, frozen) {
    this.origin = plan;
    this.plan = plan;
    this.label = plan.sequence?.[from] ?? "";
    this.from = from;
    this.position = from;
    this.frozen = frozen;
  }

  /** @param {Element} element */
  pointAt(element) {
    const column = element.closest("[data-position]");
    if (column instanceof HTMLElement) {
      this.put(Number(column.dataset.position));
    }
    return column !== null;
  }

  /** @param {number} across @param {number} up */
  step(across, up) {
    this.put(this.position + across - 10 * up);
  }

  /** The sequences of a robust plan's other demands move along. @param {number} wanted */
  put(wanted) {
    const { sequence = [], plans } = this.origin;
    const to = clamp(wanted, this.frozen, sequence.length - 1);
    if (to === this.position) {
      return;
    }
    const moved = (/** @type {string[]} */ cars) =>
      cars.toSpliced(this.from, 1).toSpliced(to, 0, cars[this.from]);
    const others = plans && Object.entries(plans).map(([id, cars]) => [id, moved(cars)]);
    this.position = view.car = to;
    this.words = `Moved "${this.label}" from position ${this.from + 1} to ${to + 1}`;
    this.plan =
      to === this.from
        ? this.origin
        : {
            ...this.origin,
            sequence: moved(sequence),
            plans: others && Object.fromEntries(others),
          };
    redraw();
  }
}

/** Picks up the task that has the focus, or the selected car. */
export function pickUp() {
  const { input, plan } = work.now ?? {};
  const instance = input && instanceOf(input);
  if (!instance || !plan) {
    return;
  }
  const from = placesOf(plan).get(view.task);
  const frozen = instance.frozen?.length ?? 0;
  if (from) {
    view.move = new TaskMove(instance, plan, view.task, from);
  } else if (plan.sequence && view.car !== null && view.car < frozen) {
    tell("This car is frozen. Free it before you move it.");
  } else if (plan.sequence && view.car !== null && view.car < plan.sequence.length) {
    view.move = new CarMove(plan, view.car, frozen);
  }
  if (view.move) {
    view.move.ready.catch(tell);
    keepPlan();
    redraw();
  }
}

export function drop() {
  const move = view.move;
  edit(async () => {
    try {
      await move?.ready;
      const old = work.now;
      if (move && old?.plan === move.origin && move.plan !== move.origin) {
        const { verdict } = await withVerdict(old);
        view.lastMove = { plan: move.plan, words: move.words, before: verdict?.objective };
        commit({ input: old.input, plan: move.plan });
      }
    } finally {
      view.move = view.move === move ? null : view.move;
    }
  });
}

export function cancelMove() {
  view.car = view.move instanceof CarMove ? view.move.from : view.car;
  view.move = null;
  redraw();
}

/** Moves the task that has the focus earlier or later within its station. @param {number} up */
export function reorder(up) {
  pickUp();
  const move = view.move;
  move?.ready.then(() => {
    move.step(0, up);
    drop();
  }, cancelMove);
}

/** @param {{station: number, side: string}} place @param {number} station @param {string} side */
const isAt = (place, station, side) => place.station === station && place.side === side;

/** @param {number} value @param {number} least @param {number} most */
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
