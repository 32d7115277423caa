import { labelled } from "../core/controls.js";
import { h } from "../core/dom.js";
import { number, percent } from "../core/format.js";
import { model } from "../core/model.js";
import { inequality, povertyByGroup } from "../core/questions.js";
import { state, update } from "../core/state.js";
import { answered, block, footnotes, grid, groupName, groupSelect, isAll } from "./parts.js";

/** @param {Score} answer */
export function povertyView(answer) {
  const { answer: poverty, isStale } = povertyByGroup;
  const line = labelled(
    "Line",
    h(
      "span.entry.narrow",
      {},
      h("input", {
        type: "text",
        value: state.line,
        "aria-describedby": "line-hint",
        onchange: (/** @type {FieldEvent} */ event) => update({ line: event.target.value.trim() || "60%" }),
      }),
    ),
  );
  return [
    block(
      {
        title: "Poverty",
        subtitle: poverty?.title.split(";")[0].replace("Poverty", `People in ${povertyByGroup.asked?.year}`),
        file: poverty ? ["poverty", poverty.csv] : undefined,
        tools: [line, groupSelect("all")],
        isStale,
      },
      answered(povertyByGroup, povertyTable),
      h(
        "p.hint.after",
        { id: "line-hint" },
        "The line is a share of the median, such as 60%, or an amount for one person. " +
          "The gap is the shortfall as a share of the line, averaged over everyone.",
      ),
    ),
    answered(inequality, table =>
      block(
        {
          title: "Inequality",
          subtitle: `Of ${model.words.disposable_income} among ${model.words.records} in ${inequality.asked?.year}`,
          file: ["inequality", table.csv],
          isStale: inequality.isStale,
        },
        inequalityTable(table),
      ),
    ),
    footnotes([model.incidence, ...answer.notes]),
  ];
}

/** @param {Table} table */
function povertyTable({ rows }) {
  const heads = ["Group", "Rate, baseline", "Rate, reform", "Change, points", "Gap, baseline", "Gap, reform"];
  return grid(
    "Poverty",
    heads,
    rows.map(row => ({
      class: isAll(row) && "total",
      cells: [
        groupName(row),
        percent(row.rate_baseline, 2),
        percent(row.rate_reform, 2),
        number(row.rate_change, 2, { signed: true }),
        percent(row.gap_baseline, 2),
        percent(row.gap_reform, 2),
      ],
    })),
  );
}

/** The first row is the Gini index, and the others are shares.
 * @param {Table} table */
function inequalityTable({ rows }) {
  return grid(
    "Inequality",
    ["Measure", "Before tax", "Baseline", "Reform", "Change"],
    rows.map((row, i) => ({
      cells: [
        `${row.measure}`,
        ...["pretax", "baseline", "reform", "change"].map(name => {
          const [value, signed] = [row[name], name === "change"];
          return i === 0
            ? number(value, 4, { signed })
            : number(value === null ? null : 100 * Number(value), 2, { signed, after: signed ? " points" : "%" });
        }),
      ],
    })),
  );
}
