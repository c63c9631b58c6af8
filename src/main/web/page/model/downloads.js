// The files that the user can take away. Each is of the scenario on screen.

import { post } from "./api.js";
import { instanceOf } from "./input.js";
import { act, work } from "./state.js";
import { aboutPlan } from "./verdicts.js";

/** @import { Scenario } from "./types.js" */

/** @type {{title: string, ending: string, needsPlan: boolean, content: (scenario: Scenario) => Promise<Blob>}[]} */
export const DOWNLOADS = [
  {
    title: "Workbook",
    ending: "-plan.xlsx",
    needsPlan: true,
    content: async (scenario) => (await post("workbook", aboutPlan(scenario))).blob(),
  },
  {
    title: "Report",
    ending: "-report.html",
    needsPlan: true,
    content: async (scenario) => (await post("report", aboutPlan(scenario))).blob(),
  },
  {
    title: "Instance with its rules",
    ending: "-instance.json",
    needsPlan: false,
    content: async ({ input }) => (await post("instance", { instance: instanceOf(input) })).blob(),
  },
];

/** @param {(typeof DOWNLOADS)[number]} kind */
export function download(kind) {
  act(async () => {
    const scenario = work.now;
    if (scenario) {
      const link = document.createElement("a");
      link.href = URL.createObjectURL(await kind.content(scenario));
      link.download = scenario.input.base?.name + kind.ending;
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    }
  });
}
