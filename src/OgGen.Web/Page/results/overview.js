import { columns } from "../charts/columns.js";
import { button } from "../core/controls.js";
import { h } from "../core/dom.js";
import { capitalized, inside, money, number, percent, span, total } from "../core/format.js";
import { model } from "../core/model.js";
import { score } from "../core/questions.js";
import { screen, show } from "../core/state.js";
import { block, footnotes, grid } from "./parts.js";

/** @param {Score} answer */
export const yearsOf = ({ years: { rows } }) => span(rows[0].year, rows[rows.length - 1].year);

/** Writes totals in the scale that suits the model's size.
 * @param {Score} answer */
export const scaled =
  ({ scale }, signed = true) =>
  (/** @type {number | null} */ value) =>
    number(value === null ? null : value / scale.size, scale.decimals, { signed });

/** The columns of the change in revenue, which comes first so that a narrow screen shows it, and in each outcome. */
export const changeColumns = [
  [`change_${model.revenue}`, "Change in revenue"],
  ...model.outcomes.map(({ name, title }) => [`change_${name}`, `Change in ${inside(title)}`]),
];

/** @param {Score} answer */
export function overview(answer) {
  const { deciles, years, scale } = answer;
  const isStale = score.isStale;
  const ranked = `${capitalized(model.words.records)} by income in ${answer.decile_year}`;
  return [
    h(
      "div.pair",
      {},
      block({ title: "Change in revenue", subtitle: capitalized(scale.name), isStale }, revenueChart(answer, "change")),
      deciles && block({ title: "Gain or loss by decile", subtitle: ranked, tools: measures(), isStale }, decileChart(deciles)),
    ),
    block(
      { title: "Revenue by year", subtitle: capitalized(scale.name), file: ["years", years.csv], isStale },
      yearTable(answer),
    ),
    deciles &&
      block(
        { title: "Change by decile", subtitle: `${ranked}; totals in ${scale.name}`, file: ["deciles", deciles.csv], isStale },
        decileTable(answer, deciles.rows),
      ),
    footnotes([model.incidence, ...answer.notes]),
  ];
}

/** What each outcome adds to revenue, and what is left, such as a tax that the model does not list.
 * @param {Score} answer @param {"change" | "baseline"} side */
export function revenueChart(answer, side) {
  const { rows } = answer.years;
  const series = model.outcomes.map(({ name, title, sign }, i) => ({
    name: title,
    tone: `tone-${i % 8}`,
    values: rows.map(row => sign * Number(row[`${side}_${name}`])),
  }));
  const rest = rows.map((row, i) => series.reduce((left, one) => left - one.values[i], Number(row[`${side}_${model.revenue}`])));
  if (rest.some(amount => Math.abs(amount) > 1e-4 * answer.scale.size))
    series.push({ name: "Other", tone: "before", values: rest });
  const format = scaled(answer, side === "change");
  return columns({
    description:
      `${side === "change" ? "Change in revenue" : "Revenue"}, in ${answer.scale.name}: ` +
      rows.map(row => `${row.year}, ${format(Number(row[`${side}_${model.revenue}`]))}`).join("; "),
    labels: rows.map(row => `${row.year}`),
    series,
    format,
    tick: value => number(value / answer.scale.size, 3, { trims: true }),
  });
}

function measures() {
  return h(
    "div.switch",
    { role: "group", "aria-label": "Measure" },
    [
      ["percent", "% of income"],
      ["average", "Average"],
    ].map(([measure, text]) => button("", () => show({ measure }), text, { "aria-pressed": screen.measure === measure })),
  );
}

/** @param {number} part @param {number} whole */
const share = (part, whole) => (whole > 0 ? part / whole : null);

/** @param {Table} deciles */
function decileChart({ rows }) {
  const isPercent = screen.measure === "percent";
  const values = rows.map(row =>
    isPercent ? share(100 * Number(row.gain), Number(row.disposable_income)) : share(Number(row.gain), Number(row.units)),
  );

  /** @param {number | null} value */
  const format = value => (isPercent ? number(value, 2, { signed: true }) : money(value, true));
  return columns({
    description: `Gain ${isPercent ? "in percent" : "on average"}, from the lowest decile: ${values.map(format).join("; ")}`,
    labels: rows.map(row => `${row.decile}`),
    series: [{ name: "Gain", tone: "signed", values }],
    format,
    tick: value => number(value, 3, { trims: true, before: isPercent ? "" : model.words.symbol, after: isPercent ? "%" : "" }),
    ends: ["Lowest incomes", "Highest incomes"],
  });
}

/** @param {Score} answer */
function yearTable(answer) {
  const { rows } = answer.years;

  /** @param {string} name @param {Row[]} own */
  const cells = (name, own) => [
    name,
    ...["baseline", "reform"].map(side => scaled(answer, false)(total(own, `${side}_${model.revenue}`))),
    ...changeColumns.map(([column]) => scaled(answer)(total(own, column))),
  ];
  return grid(
    "Revenue by year",
    ["Year", "Baseline revenue", "Reform revenue", ...changeColumns.map(([, head]) => head)],
    [
      ...rows.map(row => ({ cells: cells(`${row.year}`, [row]) })),
      ...(rows.length > 1 ? [{ cells: cells(yearsOf(answer), rows), class: "total" }] : []),
    ],
  );
}

/** @param {Score} answer @param {Row[]} rows */
function decileTable(answer, rows) {
  /** @param {string} name @param {Row[]} own */
  function cells(name, own) {
    const [units, gain] = [total(own, "units"), total(own, "gain")];
    return [
      name,
      number(units, 0),
      money(share(total(own, "income"), units)),
      scaled(answer)(total(own, `change_${model.revenue}`)),
      money(share(gain, units), true),
      percent(share(100 * gain, total(own, "disposable_income")), 2, true),
    ];
  }

  const heads = ["Decile", capitalized(model.words.records), "Average income", "Change in revenue", "Average gain"];
  return grid(
    "Change by decile",
    [...heads, `% of ${model.words.disposable_income}`],
    [
      ...rows.map((row, i) => ({ cells: cells(`${row.decile}${i === 0 ? " (lowest)" : i === 9 ? " (highest)" : ""}`, [row]) })),
      { cells: cells("All", rows), class: "total" },
    ],
  );
}
