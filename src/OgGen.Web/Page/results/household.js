import { lines } from "../charts/lines.js";
import { button, labelled, notice, select } from "../core/controls.js";
import { h } from "../core/dom.js";
import { numberEntry, typoOf } from "../core/entry.js";
import { capitalized, inside, money, number, percent, shortMoney, valueText } from "../core/format.js";
import { model } from "../core/model.js";
import { household, varied } from "../core/questions.js";
import { state, update } from "../core/state.js";
import { explanation } from "./explanation.js";
import { countOf, householdForm, titleOf } from "./household-form.js";
import { answered, block, footnotes, grid } from "./parts.js";

const mostCliffs = 8;

export function householdView() {
  const reset = button("link", () => update({ household: model.household.example, member: 0 }), "Reset");
  return [
    block(
      { title: `One ${model.words.record}`, subtitle: `In ${state.year}. Any input that is not shown is zero.`, tools: reset },
      householdForm(),
    ),
    answered(household, answer => [
      answer.warnings.length > 0 && notice("warning", "", answer.warnings),
      block(
        { title: "Before and after", file: ["household", answer.amounts.csv], isStale: household.isStale },
        grid(
          "Before and after",
          ["Amount", "Baseline", "Reform", "Change"],
          answer.amounts.rows.map((row, i, all) => ({
            class: i === all.length - 1 && "total",
            cells: [`${row.amount}`, money(row.baseline), money(row.reform), money(row.change, true)],
          })),
        ),
      ),
      answer.varied && curves(answer.varied),
      explanation(answer),
    ]),
    footnotes([...(household.answer?.notes ?? []), model.incidence]),
  ];
}

/** Each input that has marginal rates, once for each member that has it. */
const variables = () =>
  model.household.rate_inputs.flatMap(name => {
    const entity = model.household.entities.find(one => one.inputs.some(input => input.name === name));
    const title = entity?.inputs.find(input => input.name === name)?.title ?? name;
    const count = entity ? Math.max(countOf(entity), 1) : 0;
    return Array.from({ length: count }, (_, member) => ({
      name,
      member,
      title: entity && count > 1 ? `${title}, ${titleOf(entity).toLowerCase()} ${member + 1}` : title,
    }));
  });

/** @param {Varied} varied */
function curves({ curve, cliffs, at }) {
  const choices = variables();
  const chosen = choices.findIndex(({ name, member }) => name === varied() && member === state.member);
  const xs = curve.rows.map(row => Number(row.input));
  const x = { title: choices[chosen]?.title ?? "", format: money, tick: shortMoney };
  const largest = cliffs.rows.toSorted((a, b) => Number(b.loss) - Number(a.loss)).slice(0, mostCliffs);
  const marks = largest.map(row => Number(row.input));

  /** @param {string} column */
  const series = (column, factor = 1) =>
    [
      ["Baseline", "before"],
      ["Reform", "after"],
    ].map(([name, tone]) => ({
      name,
      tone,
      values: curve.rows.map(({ [`${column}_${name.toLowerCase()}`]: value }) =>
        value === null ? null : factor * Number(value),
      ),
    }));
  const gain = [
    { name: "Gain", tone: "after", values: curve.rows.map(row => Number(row.net_reform) - Number(row.net_baseline)) },
  ];

  /** @param {string} title @param {Series[]} own @param {Parameters<typeof lines>[0]["y"]} y */
  const chart = (title, own, y) =>
    h(
      "div",
      {},
      h("h4", {}, title),
      lines({
        description: `${title} as ${inside(x.title)} varies. The CSV file has the figures.`,
        xs,
        series: own,
        at,
        marks,
        x,
        y,
      }),
    );
  const tools = [
    labelled(
      "Vary",
      select(
        chosen,
        choices.map(({ title }, i) => [i, title]),
        i => update({ vary: choices[Number(i)].name, member: choices[Number(i)].member }),
      ),
    ),
    labelled(
      "Up to",
      numberEntry("up-to", state.upTo || xs.at(-1), "money", upTo => update({ upTo })),
    ),
  ];
  return block(
    { title: "As income varies", file: ["household-curve", curve.csv], tools, isStale: household.isStale },
    typoOf("up-to"),
    h(
      "div.pair",
      {},
      chart(capitalized(model.words.disposable_income), series("net"), { format: money, tick: shortMoney }),
      chart(`Marginal rate, on the next ${valueText(xs[1], "money")}`, series("rate", 100), {
        format: percent,
        tick: value => number(value, 1, { trims: true, after: "%" }),
      }),
      gain[0].values.some(value => Math.abs(value) >= 0.5) &&
        chart("Gain from the reform", gain, { format: value => money(value, true), tick: shortMoney }),
      h(
        "div",
        {},
        h("h4", {}, "Cliffs"),
        cliffList(
          cliffs.rows.filter(row => largest.includes(row)),
          cliffs.rows.length,
          xs[1],
        ),
      ),
    ),
  );
}

/** @param {Row[]} rows @param {number} count @param {number} step The search sees a sixteenth of it. */
function cliffList(rows, count, step) {
  return count === 0
    ? h("p.hint", {}, `In this range a little more income never brings a sudden loss of over ${money(step / 16 + 1.5)}.`)
    : [
        h(
          "p.hint",
          {},
          h("i.cliff-key", {}),
          count > rows.length ? `The ${rows.length} largest of ${count} places` : "Places",
          " where a little more income brings a sudden loss.",
        ),
        grid(
          "Cliffs",
          ["Law", "At", "Loss"],
          rows.map(row => ({ cells: [`${row.law}`, money(row.input), money(row.loss)] })),
        ),
      ];
}
