// The shapes of the page's data. Only the fields that the page reads are listed.

/** An objective or a bound; a list if it is lexicographic. */
export type Value = number | number[];

export interface Task {
  id: string;
  time?: number;
  after?: string[];
  description?: string;
  allowedStations?: number[];
  currentStation?: number;
}

export interface Instance {
  problem: string;
  name: string;
  tasks?: Task[];
  together?: string[][];
  apart?: string[][];
  frozen?: string[];
  [field: string]: unknown;
}

/** A list of tasks, or one for each side or leg. */
export type Station = string[] | Record<string, string[]>;

/** A solution of any problem. */
export interface Plan {
  stations?: Station[];
  workers?: string[];
  sequence?: string[];
  plans?: Record<string, string[]>;
}

/** Where a task is. The station and the index count from 0, and the side is empty if there is one. */
export interface Place {
  station: number;
  side: string;
  index: number;
}

export interface Destination extends Place {
  objective: number[];
  broken: string[];
}

export interface Result {
  status: "optimal" | "feasible" | "infeasible" | "unknown";
  objective: Value | null;
  bound: Value | null;
  solution: Plan | null;
  front?: { objective: Value; solution: Plan }[];
  details: { reason?: string; conflict?: string[]; remedy?: string };
  faults?: string[];
}

export interface RunAnswer {
  state: "queued" | "running" | "done";
  version: number;
  result: Result | null;
  /** The result's bound with all its digits. */
  bound: string | null;
  error?: string;
}

export interface LineChart {
  kind: "line";
  title: string;
  limit: number;
  loads: number[];
  tasks: { id: string; start: number; time: number }[];
}

export interface TileChart {
  kind: "tiles";
  title: string;
  tiles: { fill: string; text: string; tip: string; dark: boolean }[];
  rows: { label: string; tiles: number[] }[];
  legend: { label: string; fill: string }[];
}

/** What the checker says of a plan. */
export interface Verdict {
  valid: boolean;
  objective: Value;
  objectiveName: string;
  violations: string[];
  bound?: Value;
  gap?: number | null;
  details: Record<string, unknown>;
  facts: { label: string; value: string }[];
  charts: (LineChart | TileChart)[];
}

export interface Change {
  item: string;
  from: string;
  to: string;
}

export interface Property {
  type?: string;
  enum?: string[];
  oneOf?: Property[];
  description?: string;
}

export interface Problem {
  id: string;
  title: string;
  minimises: boolean;
  schema: {
    required: string[];
    properties: Record<string, Property>;
    oneOf?: object;
    not?: object;
  };
}

/** A file's content in Base64, with what `--problem` and `--set` would say. */
export interface Source {
  name: string;
  content: string;
  problem: string | null;
  fields: Record<string, string>;
}

export interface TableColumn {
  index: number;
  /** What names it in a setting. */
  name: string;
  readAs: string | null;
}

/** How a source was read. */
export interface Preview {
  instance?: Instance;
  notes?: string[];
  warnings?: string[];
  error?: string;
  errorAt?: { sheet: number; row?: number; column?: number };
  /** Set by the page, where nothing is amiss but that neither stations nor a takt are given. */
  needsGoal?: boolean;
  sheets?: { name: string; rows: string[][] }[];
  table?: { sheet: number; across: boolean; headings: number; columns: TableColumn[] };
  roles?: { id: string; title: string }[];
}

/** What the user has added to the file's instance. A pin is a station, counted from 1. */
export interface Rules {
  pins: Map<string, number>;
  edits: Map<string, Pick<Task, "time" | "after">>;
  together: string[][];
  apart: string[][];
  frozen: string[] | null;
}

/** What the runs have found out about one input. It is the only part of the work that mutates. */
export interface Findings {
  bound: { value: Value; text: string } | null;
  result: Result | null;
  searched: boolean;
}

/** All that defines an instance. Any change makes a new one, with findings of its own. */
export interface Input {
  source: Source;
  preview: Preview;
  /** The file's instance; while the file has an error, the last one that could be read. */
  base: Instance | null;
  rules: Rules;
  findings: Findings;
}

export interface Scenario {
  input: Input;
  plan: Plan | null;
}

export interface SavedScenario extends Scenario {
  name: string;
  /** Whether it is the line of the current stations, which follows the sheet. */
  isToday?: boolean;
}

export interface Run {
  id: string;
  input: Input;
  /** Whether its plans replace the one on screen. Otherwise it only seeks a bound. */
  adopts: boolean;
  /** Whether it has made its step of undo. */
  hasStep: boolean;
  began: number;
}

export type Tab = "Open" | "Sheet" | "Plan" | "Report" | "Scenarios";

/** What outlives a reload. */
export interface Work {
  /** The scenario on screen, and those that undo and redo lead to. */
  now: Scenario | null;
  past: (Scenario | null)[];
  future: (Scenario | null)[];
  saved: SavedScenario[];
  /** The last one that was removed, which can be brought back. */
  removed: SavedScenario | null;
  tab: Tab;
  timeLimit: number;
  run: Run | null;
  /** The server whose first file has been opened. */
  server: string;
}

/** A scenario with the server's answers about it, which are drawn together. */
export interface Shown extends Scenario {
  verdict: Verdict | null;
  error: string;
}

/** A task or a car that has been picked up. */
export interface Move {
  label: string;
  /** The plan from which it began. */
  origin: Plan;
  /** The plan if it were dropped now. */
  plan: Plan;
  /** Where it would go, in words. */
  words: string;
  /** Null until the server has answered. A station that is not among them is closed. */
  destinations: Destination[] | null;
  ready: Promise<void>;
  /** Goes to the place that an element of the chart stands for; false if it stands for none. */
  pointAt(element: Element): boolean;
  step(across: number, up: number): void;
}

export interface ExampleGroup {
  heading: string;
  examples: { title: string; file: string; fields?: Record<string, string> }[];
}
