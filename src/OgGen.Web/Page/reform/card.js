import { button, checkbox, icon, labelled, removeButton, yearSelect } from "../core/controls.js";
import { h } from "../core/dom.js";
import { capitalized, valueText } from "../core/format.js";
import { listed, model } from "../core/model.js";
import { parameterNamed, score } from "../core/questions.js";
import { screen, show, state, update } from "../core/state.js";
import { changesTo, isSameField, switchSuffix, withChange, withoutChange, withoutParameter } from "./changes.js";
import { boundsOf, faultInWords, faultsOf, inWords } from "./faults.js";
import { fieldView, fromYear, inYear, isNumber } from "./field.js";

const mostWarnings = 2;

/** @param {string} name */
export function openCard(name) {
  update({ open: name }, "open");
  show({ query: "", section: "", from: 0, movesAll: false, typo: null, pane: "reform" });
}

/** A parameter with the reform's changes to it and, if it is open, its controls.
 * @param {string} name */
export function card(name) {
  const [parameter, title] = [parameterNamed(name), listed.get(name)?.title ?? name];
  const isOpen = state.open === name;
  const changes = changesTo(state.reform, name, parameter);
  const faults = faultsOf(name);
  const warnings = (score.answer?.warnings ?? []).filter(warning => warning.parameter === name).slice(0, mostWarnings);
  function remove() {
    update({ reform: withoutParameter(state.reform, name), open: isOpen ? "" : state.open });
    show({ focus: "search" });
  }

  // Faults stand beside the field that was last changed, or else under the whole card.
  const faulty = isOpen ? (parameter?.fields.findIndex((_, i) => screen.lastEdited === `${i} ${name}`) ?? -1) : -1;
  return h(
    "li.card",
    { key: name, class: [isOpen && "open", faults.length > 0 && "faulty"].filter(Boolean).join(" ") },
    h(
      "div.card-head",
      {},
      h(
        "h3",
        {},
        listed.has(name)
          ? button("card-title", () => openCard(isOpen ? "" : name), [icon("down"), title], { "aria-expanded": isOpen })
          : title,
      ),
      removeButton(`Remove ${title}`, remove),
    ),
    isOpen && parameter && editor(parameter, position => (position === faulty ? faults : [])),
    changes.length > 0 &&
      h(
        "ul.changes",
        {},
        changes.map(change => changeLine(change, parameter, isOpen)),
      ),
    faulty < 0 && faults.map(fault => h("p.fault", { role: "alert" }, fault)),
    warnings.map(warning => h("p.caution", {}, faultInWords(warning, name))),
  );
}

/** @param {Parameter} parameter @param {(position: number) => string[]} faultsAt */
function editor(parameter, faultsAt) {
  const { fields } = parameter;
  const hasRow = fields.length > 1 && fields.every(field => isNumber(field) && field.key === parameter.name);
  return h(
    "div.editor",
    {},
    parameter.description && h("p.description", {}, parameter.description),
    h(
      "div.editor-options",
      {},
      parameter.year_label &&
        labelled(
          "From",
          yearSelect(fromYear(), model.years, from => show({ from, typo: null })),
        ),
      hasRow && checkbox("Move together", screen.movesAll, movesAll => show({ movesAll })),
      parameter.is_indexable && indexing(parameter),
    ),
    fields.map((field, i) => fieldView(parameter, field, i, faultsAt(i))),
    h(
      "dl.facts",
      {},
      fact("Name", h("code", {}, parameter.name)),
      parameter.rules && fact("Allowed", capitalized(allowed(parameter))),
      fact("Indexing", parameter.index ? `Grows with ${parameter.index} in the baseline` : "None in the baseline"),
    ),
    parameter.year_label && h("details.by-year", {}, h("summary", {}, "Values by year"), byYear(parameter)),
  );
}

/** @param {Parameter} parameter */
function allowed({ rules, name, fields: [first] }) {
  const isOneRange = first?.key === name && !/;|preferably/.test(rules);
  return (isOneRange && boundsOf(first)) || inWords(rules);
}

/** @param {string} term @param {Child} content */
const fact = (term, content) => h("div", {}, h("dt", {}, term), h("dd", {}, content));

/** @param {Parameter} parameter */
function indexing(parameter) {
  const change = { key: parameter.name + switchSuffix, from: `${fromYear()}`, labels: {}, value: null };
  const without = withoutChange(state.reform, parameter, change);

  /** @param {JsonMap} reform */
  const isOn = reform =>
    Boolean(
      changesTo(reform, parameter.name, parameter).findLast(
        other => other.key === change.key && (other.from ?? "") <= change.from,
      )?.value ?? parameter.index,
    );
  return checkbox("Indexed", isOn(state.reform), value =>
    update({ reform: value === isOn(without) ? without : withChange(without, parameter, { ...change, value }) }),
  );
}

/** @param {Parameter} parameter */
function byYear({ fields, title }) {
  return h(
    "div.scrolls",
    { tabindex: 0, role: "group", "aria-label": `${title}, by year` },
    h(
      "table",
      {},
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          ["Year", ...fields.map(field => field.title || "Value")].map(text => h("th", { scope: "col" }, text)),
        ),
      ),
      h(
        "tbody",
        {},
        model.years
          .filter(year => year >= state.first && year <= state.last)
          .map(year =>
            h(
              "tr",
              {},
              h("th", { scope: "row" }, `${year}`),
              fields.map(field => {
                const [before, after] = [field.baseline, field.reform].map(values => valueText(inYear(values, year), field.unit));
                return h("td", {}, before === after ? before : [h("span.was", {}, `${before} → `), h("b", {}, after)]);
              }),
            ),
          ),
      ),
    ),
  );
}

/** @param {Change} change @param {Parameter | undefined} parameter @param {boolean} isOpen */
function changeLine(change, parameter, isOpen) {
  const field = parameter?.fields.find(one => isSameField(one, change));
  const isSwitch = change.key.endsWith(switchSuffix) && typeof change.value === "boolean";
  const what = field ? field.title : Object.values(change.labels).join(", ");
  const unit = field?.unit ?? (change.key === parameter?.name ? parameter.fields[0]?.unit : undefined);
  const after = isSwitch ? (change.value ? "Indexed" : "Not indexed") : valueText(change.value, unit);
  const when = change.from ? `${parameter?.carries_on === false ? "in" : "from"} ${change.from}` : "";
  return h(
    "li",
    {},
    h(
      "span",
      {},
      what && `${what}: `,
      field && h("span.was", {}, `${valueText(inYear(field.baseline, change.from), unit)} → `),
      h("b", {}, after),
      " ",
      h("span.was", {}, when),
    ),
    isOpen &&
      parameter &&
      removeButton(`Remove the change to ${[what, after, when].filter(Boolean).join(" ")}`, () => {
        update({ reform: withoutChange(state.reform, parameter, change) });
        show({ focus: "field-0" });
      }),
  );
}
