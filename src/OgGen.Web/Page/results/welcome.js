import { button, icon } from "../core/controls.js";
import { h } from "../core/dom.js";
import { bigMoney, capitalized, number, total } from "../core/format.js";
import { model } from "../core/model.js";
import { score } from "../core/questions.js";
import { screen, show, update } from "../core/state.js";
import { baselineName } from "../reform/baseline.js";
import { openCard } from "../reform/card.js";
import { cardNames } from "../reform/changes.js";
import { revenueChart, yearsOf } from "./overview.js";
import { block, footnotes, waiting } from "./parts.js";

/** What the page shows until something is changed. */
export function welcome() {
  const { answer } = score;
  return [
    h(
      "section.welcome",
      {},
      h("h3", {}, "What would a reform do?"),
      h(
        "p",
        {},
        `Change the law, and see at once what it raises or costs, and who gains and loses. Every figure is worked out ` +
          `afresh from ${number(model.data.count, 0)} ${model.words.records} as you move a slider.`,
      ),
      model.examples.length > 0 && h("h4.eyebrow", {}, "Try an example"),
      h("ul.examples", {}, model.examples.map(example)),
    ),
    answer
      ? block(
          {
            title: baselineSummary(answer),
            subtitle: capitalized(answer.scale.name),
            file: ["years", answer.years.csv],
            isStale: score.isStale,
          },
          revenueChart(answer, "baseline"),
        )
      : !score.refusal && waiting(),
    footnotes([model.data.description, ...(answer?.notes ?? [])]),
  ];
}

/** @param {Score} answer */
function baselineSummary(answer) {
  const revenue = total(answer.years.rows, `baseline_${model.revenue}`);
  return `${baselineName()} ${revenue < 0 ? "costs" : "raises"} ${bigMoney(Math.abs(revenue))} in ${yearsOf(answer)}`;
}

/** @param {Model["examples"][number]} example */
function example({ title, reform }) {
  const names = cardNames(reform, "");
  function tryIt() {
    const { pane } = screen;
    update({ reform }, "open");
    openCard(names[0]);
    show({ pane, focus: "results-title" });
  }

  const what = `${names.length} ${names.length === 1 ? "change" : "changes"}`;
  return h("li", {}, button("example", tryIt, [h("b", {}, title), h("span", {}, what, icon("right"))]));
}
