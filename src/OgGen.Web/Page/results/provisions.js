import { waterfall } from "../charts/bars.js";
import { capitalized, total } from "../core/format.js";
import { model } from "../core/model.js";
import { provisions } from "../core/questions.js";
import { changeColumns, scaled, yearsOf } from "./overview.js";
import { answered, block, footnotes, grid } from "./parts.js";

/** @param {Score} answer */
export function provisionsView(answer) {
  const [format, { isStale }] = [scaled(answer), provisions];
  const subtitle = `${capitalized(answer.scale.name)}, ${yearsOf(answer)}`;

  /** @param {string} name @param {Row[]} own */
  const cells = (name, own) => [name, ...changeColumns.map(([column]) => format(total(own, column)))];
  return answered(provisions, ({ rows, csv }) => [
    block(
      { title: "What each provision adds to revenue", subtitle, isStale },
      waterfall(
        "The change in revenue from each provision. The table below has the figures.",
        rows.map(row => ({ label: `${row.provision}`, value: Number(row[`change_${model.revenue}`]) })),
        "The whole reform",
        format,
      ),
    ),
    block(
      { title: "Provisions in detail", subtitle, file: ["provisions", csv], isStale },
      grid(
        "Provisions",
        ["Provision", ...changeColumns.map(([, head]) => head)],
        [
          ...rows.map(row => ({ cells: cells(`${row.provision}`, [row]) })),
          { cells: cells("The whole reform", rows), class: "total" },
        ],
      ),
    ),
    footnotes([
      "Each provision is scored on top of those before it, so its figure depends on the order. " +
        "Changes that are valid only together count as one.",
      ...answer.notes,
    ]),
  ]);
}
