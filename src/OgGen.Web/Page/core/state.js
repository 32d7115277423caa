// What the page shows is a function of `state`, which the address holds, and of `screen`, which a reload forgets.
import { model } from "./model.js";
import { redraw } from "./redraw.js";

// The steps of one gesture, such as an arrow key held down, make one entry of the history.
const gestureMs = 800;

const defaults = {
  /** @type {JsonMap} */ reform: {},
  /** @type {JsonMap} */ baseline: {},
  first: model.default_years[0],
  last: model.default_years[1],
  year: model.default_years[0],
  view: "overview",
  open: "",
  by: "",
  line: "60%",
  household: model.household.example,
  vary: "",
  member: 0,
  upTo: 0,
  explain: "",
};

/** @typedef {typeof defaults} State */

export const state = { ...defaults };

export const screen = {
  pane: "results",
  query: "",
  section: "",
  from: 0,
  movesAll: false,
  measure: "percent",
  lastEdited: "",
  /** The element to focus as soon as it is drawn. */
  focus: "",
  /** Text in a field that is no value. @type {{id: string, text: string, message: string} | null} */
  typo: null,
  /** @type {{title: string, lines: string[], tone: string} | null} */
  message: null,
};

/** @type {Pick<State, "reform" | "baseline">[]} */
const undone = [];
let saved = { reform: state.reform, baseline: state.baseline };
let gesture = { name: "", time: 0 };

/** Shows a change that is not final, as while a slider is held.
 * @param {Partial<State>} changes */
export function preview(changes) {
  Object.assign(state, changes);
  state.year = Math.min(Math.max(state.year, state.first), state.last);
  redraw();
}

/** Makes a change, and puts it in the address.
 * @param {Partial<State>} changes @param {string} [gestureName] */
export function update(changes, gestureName = "") {
  const continues = gestureName !== "" && gestureName === gesture.name && performance.now() - gesture.time < gestureMs;
  preview(changes);
  if (!continues && JSON.stringify([saved.reform, saved.baseline]) !== JSON.stringify([state.reform, state.baseline])) {
    undone.push(saved);
  }

  gesture = { name: gestureName, time: performance.now() };
  save(continues);
}

/** @param {Partial<typeof screen>} changes */
export function show(changes) {
  Object.assign(screen, changes);
  redraw();
}

export const canUndo = () => undone.length > 0;

export function undo() {
  gesture.name = screen.lastEdited = "";
  screen.typo = null;
  preview(undone.pop() ?? {});
  save(false);
}

/** @returns {Scenario} */
export function scenario() {
  return { reform: state.reform, baseline: state.baseline, years: `${state.first}-${state.last}`, year: state.year };
}

/** @param {boolean} replaces */
function save(replaces) {
  saved = { reform: state.reform, baseline: state.baseline };
  const members = Object.entries(state)
    .filter(([name, value]) => JSON.stringify(value) !== JSON.stringify(Reflect.get(defaults, name)))
    .map(([name, value]) => [name, typeof value === "string" ? value : JSON.stringify(value)]);
  const hash = members.length > 0 ? `#${new URLSearchParams(members)}` : "";
  if (hash !== location.hash) history[replaces ? "replaceState" : "pushState"](null, "", location.pathname + hash);
}

export function readAddress() {
  const read = { ...defaults };
  const lost = [];
  for (const [name, text] of new URLSearchParams(location.hash.slice(1))) {
    const value = Object.hasOwn(defaults, name) ? parse(text, Reflect.get(defaults, name)) : null;
    const isYear = ["first", "last", "year"].includes(name);
    if (value === null || (isYear && !model.years.includes(value))) lost.push(name);
    else Reflect.set(read, name, value);
  }

  saved = { reform: read.reform, baseline: read.baseline };
  screen.typo = null;
  screen.message =
    lost.length === 0
      ? null
      : {
          title: "Part of the address could not be read",
          lines: [`It may have been cut short, or be meant for another model. Left out: ${lost.join(", ")}.`],
          tone: "error",
        };
  preview({ ...read, last: Math.max(read.first, read.last) });
}

/** @param {string} text @param {unknown} like */
function parse(text, like) {
  try {
    const value = typeof like === "string" ? text : JSON.parse(text);
    return typeof value === typeof like && !Array.isArray(value) ? value : null;
  } catch {
    return null;
  }
}
