import { shareBars } from "../charts/bars.js";
import { capitalized, money, percent } from "../core/format.js";
import { model } from "../core/model.js";
import { winnersByGroup } from "../core/questions.js";
import { answered, block, footnotes, grid, groupName, groupSelect, isAll } from "./parts.js";

const parts = [
  { name: "Gain over 5%", tone: "gain" },
  { name: "Gain less", tone: "small-gain" },
  { name: "No change", tone: "same" },
  { name: "Lose less", tone: "small-loss" },
  { name: "Lose over 5%", tone: "loss" },
];

/** @param {Score} answer */
export function winnersView(answer) {
  const { isStale, asked } = winnersByGroup;
  const income = model.words.disposable_income;
  const heads = ["Group", "Share who gain", "Their mean gain", "Share who lose", "Their mean loss", "Mean for all"];
  const subtitle = `Share of ${model.words.records} in ${asked?.year}`;
  return answered(winnersByGroup, ({ rows, csv }) => [
    block(
      { title: "Who gains and who loses", subtitle, tools: groupSelect(model.breakdowns[0].name), isStale },
      shareBars("The shares who gain and lose in each group. The table below has the figures.", parts, rows.map(bar)),
    ),
    block(
      { title: "By how much", subtitle: `${capitalized(model.words.currency)} a year`, file: ["winners", csv], isStale },
      grid(
        "Winners and losers",
        [...heads, `% of ${income}`],
        rows.map(row => ({
          class: isAll(row) && "total",
          cells: [
            groupName(row),
            percent(row.perc_gain),
            money(row.mean_gain),
            percent(row.perc_loss),
            money(row.mean_loss),
            money(row.mean, true),
            percent(row.pc_aftertaxinc, 2, true),
          ],
        })),
      ),
    ),
    footnotes([
      `A change counts if it is more than ${money(1)} a year, and is large if it is over 5% of ${income}.`,
      model.incidence,
      ...answer.notes,
    ]),
  ]);
}

/** @param {Row} row */
function bar(row) {
  const [gain, largeGain, same, loss, largeLoss] = [
    row.perc_gain,
    row.perc_gain_large,
    row.perc_same,
    row.perc_loss,
    row.perc_loss_large,
  ].map(Number);
  return {
    label: groupName(row),
    shares: [largeGain, gain - largeGain, same, loss - largeLoss, largeLoss],
    left: percent(row.perc_gain),
    right: percent(row.perc_loss),
    isTotal: isAll(row),
  };
}
