// The first tab: a file, pasted cells or an example.

import { h } from "/preact.js";
import { openFile } from "../model/reading.js";
import { tell, view, work } from "../model/state.js";
import { askFor } from "./messages.js";
import { button, section } from "./parts.js";

/** @import { JSX } from "/preact.js" */
/** @import { ExampleGroup } from "../model/types.js" */

const SAMPLE = "Task\tTime (s)\tPredecessors\nframe\t14\nrails\t38\tframe\nmotor\t31\trails";

/** A table of tasks is not solved without stations or a takt, so their field gets the focus. @param {Parameters<typeof openFile>} file */
async function openAndAsk(...file) {
  await openFile(...file);
  if (work.now?.input.preview.needsGoal) {
    await askFor("stations");
  }
}

/** @param {string} text */
export function openCells(text) {
  if (text.trim()) {
    openAndAsk("Pasted cells", new Blob([text]));
  }
}

/** @param {FileList | null | undefined} files */
export function openFiles(files) {
  if (files?.length === 1) {
    openAndAsk(files[0].name, files[0]);
  } else if (files?.length) {
    tell(
      'Open one file at a time. Put several tables in one workbook, or run "takt serve FOLDER".',
    );
  }
}

export function openTab() {
  return h(
    "main",
    { key: "open", class: "scrolls" },
    h(
      "div",
      { class: "start" },
      h(
        "p",
        { class: "lead" },
        "Balance a line or sequence a day, and see how far each plan is from the best.",
      ),
      h("div", { class: "ways" }, dropZone(), pasteZone()),
      h("div", { class: "examples" }, view.examples.map(exampleGroup)),
    ),
  );
}

function dropZone() {
  const chooser = h("input", {
    type: "file",
    class: "unseen",
    onChange: (/** @type {JSX.TargetedEvent<HTMLInputElement>} */ { currentTarget }) => {
      openFiles(currentTarget.files);
      currentTarget.value = "";
    },
  });
  return section(
    "Open a file",
    h(
      "label",
      { class: "drop" },
      chooser,
      h("strong", null, "Drop a file here, or choose one"),
      h("span", null, "A workbook, CSV, JSON or a benchmark file. It stays on this computer."),
    ),
  );
}

function pasteZone() {
  return section(
    "Paste cells from a spreadsheet",
    h("textarea", {
      "aria-label": "Cells to paste, with their headings",
      placeholder: SAMPLE,
      spellcheck: false,
      onChange: (/** @type {JSX.TargetedEvent<HTMLTextAreaElement>} */ event) =>
        openCells(event.currentTarget.value),
    }),
  );
}

/** @param {ExampleGroup} group */
function exampleGroup({ heading, examples }) {
  const entries = examples.map(({ title, file, fields }) => {
    const [folder, name] = file.split("/");
    const openExample = async () =>
      openFile(name, await (await fetch(`/examples/${file}`)).blob(), fields);
    const kind = h("small", null, folder === "tables" ? "a sheet" : folder);
    return h(
      "li",
      null,
      button([h("span", null, title), kind], () => openExample().catch(tell), {
        class: "plain",
        name: file,
      }),
    );
  });
  return section(heading, h("ul", null, entries));
}
