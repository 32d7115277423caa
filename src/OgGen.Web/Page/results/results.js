import { button, labelled, notice, yearSelect } from "../core/controls.js";
import { h } from "../core/dom.js";
import { bigMoney, money, number, percent, total } from "../core/format.js";
import { model } from "../core/model.js";
import { poverty, score, winners } from "../core/questions.js";
import { state, update } from "../core/state.js";
import { baselineButton } from "../reform/baseline.js";
import { isEmpty } from "../reform/changes.js";
import { householdView } from "./household.js";
import { jobView } from "./job.js";
import { overview, yearsOf } from "./overview.js";
import { footnotes, tile, waiting } from "./parts.js";
import { povertyView } from "./poverty.js";
import { provisionsView } from "./provisions.js";
import { welcome } from "./welcome.js";
import { winnersView } from "./winners.js";

/** @type {{name: string, title: string, view: (answer: Score) => Child}[]} */
const views = [
  { name: "overview", title: "Overview", view: overview },
  { name: "winners", title: "Winners and losers", view: winnersView },
  ...(model.has_disposable_income ? [{ name: "poverty", title: "Poverty and inequality", view: povertyView }] : []),
  { name: "provisions", title: "Provisions", view: provisionsView },
  { name: "household", title: "Household", view: householdView },
  ...model.jobs.map(job => ({ ...job, view: () => jobView(job) })),
];

/** The last good score, unless it is of no reform at all. */
const scored = () => (isEmpty(score.asked?.reform ?? {}) ? null : score.answer);

/** @param {Score} answer */
const revenueChange = answer => total(answer.years.rows, `change_${model.revenue}`);

/** The change in revenue in a few words, if there is a reform. */
export function headline() {
  const answer = scored();
  return answer && `${bigMoney(revenueChange(answer), true)} in ${yearsOf(answer)}`;
}

export function results() {
  const answer = scored();
  const chosen = views.find(({ name }) => name === state.view) ?? views[0];
  const isWaiting = !answer && !isEmpty(state.reform) && !score.refusal;
  return h(
    "section.results",
    { "aria-labelledby": "results-title" },
    h("div.results-head", {}, h("h2", { id: "results-title", tabindex: -1 }, "Results"), settings()),
    score.refusal && refused(score.refusal, answer),
    answer && answer.notices.length > 0 && notice("warning", "", answer.notices),
    answer && tiles(answer),
    h(
      "nav.tabs",
      { "aria-label": "Results" },
      views.map(({ name, title }) =>
        button("", () => update({ view: name }), tabTitle(title), { "aria-current": name === chosen.name ? "page" : null }),
      ),
    ),
    h(
      "div.view",
      { key: chosen.name },
      chosen.name === "household"
        ? householdView()
        : answer
          ? [chosen.view(answer), method()]
          : isWaiting
            ? waiting()
            : [chosen !== views[0] && notice("", "", ["This tab fills in once you change something."]), welcome()],
    ),
  );
}

/** A narrow screen shows only what comes before "and".
 * @param {string} title */
function tabTitle(title) {
  const [first, rest] = title.split(/(?= and )/);
  return [first, rest && h("span.rest", {}, rest)];
}

/** @param {Refusal} refusal @param {Score | null} answer */
function refused({ error, faults: [fault] }, answer) {
  const reason = fault
    ? "Your reform has a value that is not allowed, which is marked there. Correct it, or undo the change."
    : error;
  return notice("error", answer ? "These are the results of the last valid reform" : "This cannot be scored", [reason]);
}

function method() {
  const lines = [model.data.description, ...(winners.answer?.method ?? [])].filter(line => line !== null);
  return lines.length > 0 && h("details.method", {}, h("summary", {}, "Data and method"), footnotes(lines));
}

function settings() {
  const { first, last, year } = state;
  return h(
    "div.settings",
    {},
    h(
      "div.labelled",
      { role: "group", "aria-label": "Years" },
      h("span", { "aria-hidden": true }, "Years"),
      h(
        "div.years",
        {},
        yearSelect(
          first,
          model.years,
          own => update({ first: own, last: Math.max(own, last), year: year === first ? own : year }),
          { "aria-label": "First year" },
        ),
        "–",
        yearSelect(last, model.years, own => update({ last: own, first: Math.min(own, first) }), { "aria-label": "Last year" }),
      ),
    ),
    labelled(
      "Focus year",
      yearSelect(
        year,
        model.years.filter(own => own >= first && own <= last),
        own => update({ year: own }),
      ),
    ),
    h("div.labelled", {}, h("span", { "aria-hidden": true }, "Baseline"), baselineButton()),
  );
}

/** @param {Score} answer */
function tiles(answer) {
  const change = revenueChange(answer);
  const before = total(answer.years.rows, `baseline_${model.revenue}`);
  const [all, poor] = [winners, poverty].map(question => question.answer?.rows[0]);
  const line = poverty.asked?.poverty_line?.endsWith("%") ? `${poverty.asked.poverty_line} of the median` : money(poor?.line);

  /** @param {string} verb @param {"gain" | "loss"} kind */
  const share = (verb, kind) =>
    tile(
      `${verb} in ${answer.decile_year}`,
      percent(all?.[`perc_${kind}`]),
      `of ${model.words.records}${all?.[`perc_${kind}`] ? `, by ${money(all[`mean_${kind}`])} on average` : ""}`,
      { class: `of-${kind}`, "aria-busy": winners.isStale },
    );
  return h(
    "dl.tiles",
    {},
    tile(
      `Revenue, ${yearsOf(answer)}`,
      bigMoney(change, true),
      before > 0
        ? `${percent((100 * change) / before, 2, true)} on the baseline`
        : change < 0
          ? "more is spent"
          : "less is spent",
      { id: "revenue", "aria-busy": score.isStale },
    ),
    share("Gain", "gain"),
    share("Lose", "loss"),
    model.has_disposable_income &&
      tile(
        `Poverty in ${answer.decile_year}`,
        percent(poor?.rate_reform),
        poor ? `${number(poor.rate_change, 2, { signed: true })} points; the line is ${line}` : "of people",
        { "aria-busy": poverty.isStale && !poverty.refusal },
      ),
  );
}
