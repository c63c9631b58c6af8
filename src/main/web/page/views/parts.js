// Small parts that several views share.

import { h } from "/preact.js";

/** @import { ComponentChildren, JSX } from "/preact.js" */
/** @import { Value } from "../model/types.js" */

const ICONS = {
  pin: "M6 2h4l-.5 4L12 8.5V10H4V8.5L6.5 6zM8 10v4.5",
  undo: "M6 3 2.5 6.5 6 10M3 6.5h6.5a3.5 3.5 0 0 1 0 7H7",
  redo: "M10 3l3.5 3.5L10 10M13 6.5H6.5a3.5 3.5 0 0 0 0 7H9",
  lock: "M4 7.5h8V14H4zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5",
  check: "M3 8.5 6.5 12 13 4.5",
  cross: "M4 4l8 8M12 4l-8 8",
  gap: "M3 3h10M3 13h10M8 5.5v5",
  moved: "M2.5 8h10M9 4.5 12.5 8 9 11.5",
  warning: "M8 2 14.5 13.5h-13zM8 6.5v3.5M8 11.7v.1",
};

/** @param {keyof typeof ICONS} name */
export const icon = (name) =>
  h(
    "svg",
    { class: `icon ${name}`, viewBox: "0 0 16 16", "aria-hidden": true },
    h("path", { d: ICONS[name] }),
  );

/** @param {ComponentChildren} label @param {() => unknown} action @param {JSX.ButtonHTMLAttributes<HTMLButtonElement>} [more] */
export const button = (label, action, more = {}) =>
  h("button", { type: "button", onClick: () => action(), ...more }, label);

/** @param {string} what @param {() => unknown} action */
export const removeButton = (what, action) =>
  button(icon("cross"), action, {
    class: "remove",
    title: `Remove ${what}`,
    "aria-label": `Remove ${what}`,
  });

/** @param {string} title @param {ComponentChildren[]} content */
export const section = (title, ...content) =>
  h("section", { "aria-label": title }, h("h2", null, title), ...content);

/**
 * A field that tells of a new value when the user leaves it or presses Enter. A drawing of the page
 * does not disturb what is being typed.
 * @param {string} value @param {(value: string) => unknown} change @param {JSX.InputHTMLAttributes<HTMLInputElement>} [more]
 */
export function textField(value, change, more = {}) {
  return h("input", {
    type: "text",
    autocomplete: "off",
    spellcheck: false,
    ref: (/** @type {HTMLInputElement | null} */ field) => {
      if (field && (field !== document.activeElement || field.value === field.dataset.shown)) {
        field.value = field.dataset.shown = value;
      }
    },
    onChange: (/** @type {JSX.TargetedEvent<HTMLInputElement>} */ { currentTarget: field }) => {
      field.dataset.shown = field.value;
      change(field.value.trim());
    },
    ...more,
  });
}

/** @param {string} value @param {[string, string][]} options values and titles @param {(value: string) => unknown} change @param {JSX.SelectHTMLAttributes<HTMLSelectElement>} [more] */
export function menu(value, options, change, more = {}) {
  return h(
    "select",
    {
      value,
      onChange: (/** @type {JSX.TargetedEvent<HTMLSelectElement>} */ event) =>
        change(event.currentTarget.value),
      ...more,
    },
    options.map(([each, title]) => h("option", { value: each }, title)),
  );
}

/** @param {(string | false | null | undefined)[]} names */
export const classes = (...names) => names.filter(Boolean).join(" ");

/** A value with up to four decimals, or four digits if it is below 1. @param {Value} value @returns {string} */
export function figure(value) {
  if (Array.isArray(value)) {
    return value.map(figure).join(" · ");
  }
  return String(Number(Math.abs(value) < 1 ? value.toPrecision(4) : value.toFixed(4)));
}

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** Such as "1 rule" and "2 rules". @param {number} count @param {string} noun */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
