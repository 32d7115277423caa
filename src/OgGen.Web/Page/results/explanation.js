import { button, labelled, select } from "../core/controls.js";
import { h } from "../core/dom.js";
import { money, noLimit, valueText } from "../core/format.js";
import { model } from "../core/model.js";
import { household } from "../core/questions.js";
import { show, update } from "../core/state.js";
import { block, grid } from "./parts.js";

/** The steps from a household's inputs to one of its amounts.
 * @param {HouseholdAnswer} answer */
export function explanation({ explanation: { lines, csv } }) {
  const last = lines[lines.length - 1];

  /** @type {[string, string][]} */
  const choices = model.household.results.map(({ name, title }) => [name, title]);
  if (!choices.some(([name]) => name === last.name)) choices.unshift([last.name, last.title]);
  const tools = labelled(
    "Explain",
    select(last.name, choices, explain => update({ explain }), { id: "explain" }),
  );
  return block(
    { title: "How it comes about", file: ["explanation", csv], tools, isStale: household.isStale },
    grid(
      "Explanation",
      ["Step", "Baseline", "Reform", "Change"],
      lines.flatMap(line => rows(line, line === last)),
    ),
    h("p.hint.after", {}, "Indented lines are the parameters that take effect at that step. Choose a step to explain it."),
  );
}

/** @param {ExplainedLine} line @param {boolean} isLast */
function rows(line, isLast) {
  function follow() {
    update({ explain: line.name });
    show({ focus: "explain" });
  }

  /** @param {string} title */
  const name = title => (line.is_input || isLast ? title : button("inline", follow, title));

  // Ages and the like make no total, so each member has a line.
  const members = line.members.length > 1 ? line.members.filter(member => member.baseline !== 0 || member.reform !== 0) : [];
  const own = members.map(member => ({ cells: cells(name(`${line.title}, ${member.title.replaceAll("_", " ")}`), member) }));
  return [
    ...own,
    ...(isLast || members.length === 0 ? [{ class: isLast && "total", cells: cells(name(line.title), line) }] : []),
    ...line.parameters.map(used => ({
      class: used.baseline === used.reform ? "used" : "used changed",
      cells: cells(used.title, used),
    })),
  ];
}

/** @param {Child} name @param {Amount} amount */
function cells(name, { unit, baseline, reform, code }) {
  const isMoney = unit === "money" && Math.max(baseline, reform) < noLimit;
  const [before, after] = [baseline, reform].map(value =>
    isMoney && Math.abs(value) >= 100 ? money(value) : valueText(value, unit),
  );
  if (before === after) return [name, code ?? before, code ?? after, ""];
  return [name, before, after, isMoney ? money(reform - baseline, true) : "changed"];
}
