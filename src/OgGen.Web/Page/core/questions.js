import { cardNames, isEmpty } from "../reform/changes.js";
import { listed, model } from "./model.js";
import { redraw } from "./redraw.js";
import { Question } from "./server.js";
import { scenario, screen, state } from "./state.js";

// The score has the machine to itself until the reform has stood still this long.
const restMs = 120;

export const score = /** @type {Question<Score, Scenario>} */ (new Question("score"));
export const search = /** @type {Question<{names: string[]}>} */ (new Question("search"));
export const details = /** @type {Question<{parameters: Parameter[]}, {reform?: JsonMap, names: string[]}>} */ (
  new Question("parameters")
);
export const provisions = /** @type {Question<Table>} */ (new Question("provisions"));
export const household = /** @type {Question<HouseholdAnswer>} */ (new Question("household"));
export const winners = table();
export const poverty = table();
export const winnersByGroup = table();
export const povertyByGroup = table();
export const inequality = table();

let resting = 0;
let isRested = true;

/** @param {string} name */
export const parameterNamed = name => details.answer?.parameters.find(parameter => parameter.name === name);

/** The input that the household's charts vary. */
export const varied = () => state.vary || model.household.rate_inputs[0];

/** Asks for whatever the page needs and lacks. */
export function askAll() {
  score.ask(scenario());
  if (screen.query.trim()) search.ask({ query: screen.query });
  if (score.isStale) {
    clearTimeout(resting);
    [resting, isRested] = [0, false];
  } else if (!isRested && !resting) {
    resting = setTimeout(() => {
      isRested = true;
      redraw();
    }, restMs);
  }

  // All else is of the last reform that was accepted, so that the whole page is of one reform.
  const good = score.asked;
  const names = cardNames(state.reform, state.open).filter(name => listed.has(name));
  if (isRested || !names.every(parameterNamed)) details.ask({ ...good, names });

  const { view, by, line } = state;
  const hasReform = !isEmpty(good?.reform ?? {});
  const hasPoverty = hasReform && model.has_disposable_income;

  /** @type {[Question<unknown>, object | false][]} */
  const wanted = [
    [winners, hasReform && { kind: "winners", by: "all" }],
    [poverty, hasPoverty && { kind: "poverty", poverty_line: line }],
    [winnersByGroup, hasReform && view === "winners" && { kind: "winners", by: by || model.breakdowns[0].name }],
    [povertyByGroup, hasPoverty && view === "poverty" && { kind: "poverty", by: by || "all", poverty_line: line }],
    [inequality, hasPoverty && view === "poverty" && { kind: "inequality" }],
    [provisions, hasReform && view === "provisions" && {}],
  ];
  for (const [question, more] of wanted) {
    if (more && isRested) question.ask({ ...good, ...more });
    else question.suspend();
  }

  // One household is quick enough to follow the slider.
  if (view === "household" && good) {
    const { member, upTo, explain } = state;
    household.ask({ ...good, household: state.household, vary: varied(), member, up_to: upTo || null, explain: explain || null });
  }
}

function table() {
  return /** @type {Question<Table & {method: string[]}, {year?: number, poverty_line?: string}>} */ (new Question("table"));
}
