// The cells of a sheet, with a menu of roles for each column and an editor for each cell.

import { h } from "/preact.js";
import { clamp } from "../model/moves.js";
import { chosenRoles, setCell, setRole } from "../model/reading.js";
import { redraw, view } from "../model/state.js";
import { ARROWS } from "./gestures.js";
import { button, classes, icon, menu } from "./parts.js";

/** @import { JSX } from "/preact.js" */
/** @import { Input, TableColumn } from "../model/types.js" */

const MOST_CELLS = 3000;
const MOST_ROWS = 250;

/** One sheet as it is shown. It has an empty row and an empty column more, to add to it. */
class Grid {
  /** @param {Input} input */
  constructor(input) {
    const { sheets = [], table } = input.preview;
    this.input = input;
    this.sheets = sheets;
    this.index = Math.min(view.cell?.sheet ?? table?.sheet ?? 0, sheets.length - 1);
    this.rows = sheets[this.index].rows;
    this.table = table?.sheet === this.index ? table : undefined;
    this.height = this.rows.length + 1;
    this.width =
      1 + this.rows.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);
    this.row = Math.min(view.cell?.row ?? 0, this.height - 1);
    this.column = Math.min(view.cell?.column ?? 0, this.width - 1);
    this.pageSize = clamp(Math.floor(MOST_CELLS / this.width), 10, MOST_ROWS);
    this.first = this.row - (this.row % this.pageSize);
  }

  draw() {
    const rows = range(this.first, Math.min(this.height, this.first + this.pageSize));
    const heads = range(0, this.width).map((column) =>
      h(
        "th",
        { scope: "col" },
        h("span", null, letters(column)),
        !this.table?.across && this.roleMenu(column),
      ),
    );
    return h(
      "div",
      { class: "sheet" },
      h(
        "div",
        { class: "scrolls", "data-keeps-focus": true },
        h(
          "table",
          { role: "grid", "aria-label": "The file's cells" },
          h("thead", null, h("tr", null, h("td", null), heads)),
          h(
            "tbody",
            { onKeyDown: (/** @type {KeyboardEvent} */ event) => this.press(event) },
            rows.map((row) => this.line(row)),
          ),
        ),
      ),
      this.footer(),
    );
  }

  /** @param {number} row */
  line(row) {
    return h(
      "tr",
      { key: row },
      h("th", { scope: "row" }, h("span", null, row + 1), this.table?.across && this.roleMenu(row)),
      range(0, this.width).map((column) => this.cell(row, column)),
    );
  }

  /** @param {number} row @param {number} column */
  cell(row, column) {
    const { errorAt, error, instance } = this.input.preview;
    const text = this.rows[row]?.[column] ?? "";
    const isWrong =
      errorAt?.sheet === this.index &&
      (errorAt.row ?? row) === row &&
      (errorAt.column ?? column) === column;
    const hasFocus = row === this.row && column === this.column;
    const [line, position] = this.table?.across ? [column, row] : [row, column];
    return h(
      "td",
      {
        class: classes(
          isWrong && "wrong",
          line === this.table?.headings && "heading",
          instance && this.columnAt(position)?.readAs === null && "unread",
          this.keyOf(row, column) in this.input.source.fields && "edited",
        ),
        "data-cell": letters(column) + (row + 1),
        "aria-invalid": isWrong || undefined,
        title: isWrong ? error : undefined,
        tabIndex: hasFocus ? 0 : -1,
        ref: isWrong && hasFocus ? scrollIntoView : undefined,
        onClick: () => hasFocus || this.goTo(row, column),
        onDblClick: () => this.openEditor(text),
      },
      isWrong && errorAt.row !== undefined && errorAt.column !== undefined && icon("cross"),
      text,
      hasFocus && view.editing !== null && this.editor(text),
    );
  }

  /** @param {string} text */
  editor(text) {
    return h("input", {
      defaultValue: view.editing ?? "",
      "aria-label": `Cell ${letters(this.column)}${this.row + 1}`,
      ref: placeCaret,
      onBlur: (/** @type {JSX.TargetedEvent<HTMLInputElement>} */ event) =>
        this.closeEditor(text, event.currentTarget.value),
    });
  }

  /** The first entry says what the column was read as when the user does not choose. @param {number} position */
  roleMenu(position) {
    const column = this.columnAt(position);
    const { roles = [], instance, needsGoal } = this.input.preview;
    if (!column) {
      return null;
    }
    const heading = this.table?.across
      ? this.rows[position]?.[this.table.headings]
      : this.rows[this.table?.headings ?? 0]?.[position];
    const [role = "", names = []] =
      chosenRoles(this.input.source).find(
        ([, each]) => each.includes(column.name) || each.includes(heading),
      ) ?? [];
    const natural = role
      ? "By its heading"
      : (column.readAs ?? (instance || needsGoal ? "Not read" : "Not read yet"));
    /** @type {[string, string][]} */
    const options = [
      ["", natural],
      ["ignore", "Ignore"],
    ];
    roles.forEach(({ id, title }) => options.push([id, title]));
    if (!options.some(([id]) => id === role)) {
      options.push([role, column.readAs ?? role]);
    }
    const name = names.includes(heading) ? heading : column.name;
    return menu(role, options, (chosen) => setRole(name, chosen), {
      class: classes(!column.readAs && "unread"),
      "aria-label": `Role of ${column.name}`,
    });
  }

  footer() {
    const last = Math.min(this.rows.length, this.first + this.pageSize);
    const tabs = this.sheets.map(({ name }, sheet) =>
      button(name, () => this.goTo(0, 0, sheet), {
        class: "plain",
        "aria-pressed": sheet === this.index,
      }),
    );
    const pages = [
      h("span", null, `Rows ${Math.min(last, this.first + 1)} to ${last} of ${this.rows.length}`),
      button("Earlier", () => this.goTo(this.first - this.pageSize, this.column), {
        disabled: this.first === 0,
      }),
      button("Later", () => this.goTo(last, this.column), {
        disabled: this.first + this.pageSize >= this.height,
      }),
    ];
    const content = [tabs.length > 1 && tabs, this.height > this.pageSize && pages];
    return content.some(Boolean) && h("footer", null, content);
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const text = this.rows[this.row]?.[this.column] ?? "";
    const arrow = ARROWS[event.key];
    if (event.target instanceof HTMLInputElement) {
      this.pressInEditor(event, text, event.target.value);
    } else if (event.target instanceof HTMLTableCellElement && !event.ctrlKey && !event.metaKey) {
      if (arrow) {
        this.goTo(this.row - arrow.up, this.column + arrow.across);
      } else if (["Enter", "F2"].includes(event.key) || event.key.length === 1) {
        this.openEditor(event.key.length === 1 ? (view.editing ?? "") + event.key : text);
      } else if (["Delete", "Backspace"].includes(event.key) && text) {
        setCell(this.keyOf(this.row, this.column), "");
      } else {
        return;
      }
      event.preventDefault();
    }
  }

  /** @param {KeyboardEvent} event @param {string} text @param {string} typed */
  pressInEditor(event, text, typed) {
    if (["Enter", "Tab", "Escape"].includes(event.key)) {
      event.preventDefault();
      this.closeEditor(text, event.key === "Escape" ? text : typed);
      this.goTo(
        this.row + Number(event.key === "Enter"),
        this.column + Number(event.key === "Tab"),
      );
    }
  }

  /** @param {string} text */
  openEditor(text) {
    view.editing = text;
    redraw();
  }

  /** @param {string} text @param {string} typed */
  closeEditor(text, typed) {
    if (view.editing !== null && typed !== text) {
      setCell(this.keyOf(this.row, this.column), typed);
    }
    view.editing = null;
    redraw();
  }

  /** @param {number} row @param {number} column */
  goTo(row, column, sheet = this.index) {
    view.cell = { sheet, row: clamp(row, 0, this.height), column: clamp(column, 0, this.width) };
    redraw();
  }

  /** @param {number} position @returns {TableColumn | undefined} */
  columnAt(position) {
    return this.table?.columns.find((column) => column.index === position);
  }

  /** The setting that replaces a cell. @param {number} row @param {number} column */
  keyOf(row, column) {
    const { name } = this.sheets[this.index];
    return `cell.${name && `${name}!`}${letters(column)}${row + 1}`;
  }
}

/** @param {Input} input */
export const grid = (input) => new Grid(input).draw();

/** @param {number} from @param {number} to */
const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);

/** @param {number} column from 0 @returns {string} */
const letters = (column) =>
  (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) +
  String.fromCharCode(65 + (column % 26));

/** @param {Element | null} cell */
function scrollIntoView(cell) {
  queueMicrotask(() => cell?.scrollIntoView({ block: "nearest" }));
}

/** @param {HTMLInputElement | null} field */
function placeCaret(field) {
  field?.setSelectionRange(field.value.length, field.value.length);
}
